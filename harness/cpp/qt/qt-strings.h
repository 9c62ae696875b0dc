#pragma once

class QByteArray {
 public:
  QByteArray(const char* bytes = "", int size = -1);
  QByteArray(const QByteArray&);
  QByteArray& operator=(const QByteArray&) = default;
  ~QByteArray();
  static QByteArray fromStdString(const std::string& bytes) { return {bytes.data(), int(bytes.size())}; }
  std::string toStdString() const { return bytes_; }
  char* data() { return bytes_.data(); }
  const char* data() const { return constData(); }
  const char* constData() const;
  operator const char*() const { return constData(); }
  int size() const { return int(bytes_.size()); }
  int length() const { return size(); }
  bool isEmpty() const { return bytes_.empty(); }
  QByteArray& append(const char* more) { return bytes_ += more, *this; }
  QByteArray& operator+=(const char* more) { return append(more); }
  friend QByteArray operator+(QByteArray a, const char* b) { return a.append(b); }

 private:
  std::string bytes_;
};

// Held as UTF-8, so sizes and indices are Qt's only for ASCII.
class QString {
 public:
  QString(const char* text = "");
  QString(const QByteArray& bytes);
  QString(const QString&);
  QString& operator=(const QString&);
  ~QString();
  static QString fromStdString(const std::string& text);
  static QString fromUtf8(const char* text, int size = -1) { return QByteArray(text, size); }
  static QString fromLatin1(const char* text, int size = -1) { return fromUtf8(text, size); }
  static QString fromLocal8Bit(const char* text, int size = -1) { return fromUtf8(text, size); }
  static QString number(double value, char format = 'g', int precision = 6);
  template <class Whole, std::enable_if_t<std::is_integral_v<Whole>, int> = 0> static QString number(Whole value) {
    return number(double(value), 'f', 0);
  }

  std::string toStdString() const;
  QByteArray toUtf8() const;
  QByteArray toLatin1() const { return toUtf8(); }
  QByteArray toLocal8Bit() const { return toUtf8(); }
  int toInt() const { return std::atoi(text_.c_str()); }
  double toDouble() const { return std::atof(text_.c_str()); }
  float toFloat() const { return float(toDouble()); }

  int size() const { return int(text_.size()); }
  int length() const { return size(); }
  bool isEmpty() const { return text_.empty(); }
  bool isNull() const { return isEmpty(); }
  int indexOf(const QString& part, int from = 0) const { return int(text_.find(part.text_, from)); }
  int lastIndexOf(const QString& part) const { return int(text_.rfind(part.text_)); }
  bool contains(const QString& part) const { return indexOf(part) >= 0; }
  bool startsWith(const QString& part) const { return left(part.size()) == part; }
  bool endsWith(const QString& part) const { return right(part.size()) == part; }
  QString mid(int from, int count = -1) const { return from > size() ? "" : fromStdString(text_.substr(from, count)); }
  QString left(int count) const { return mid(0, count); }
  QString right(int count) const { return mid(qMax(0, size() - count)); }
  QString trimmed() const;
  QString toLower() const;
  QString toUpper() const;
  class QStringList split(const QString& separator) const;

  QString arg(const QString& value) const;
  QString arg(const QString& first, const QString& second) const { return arg(first).arg(second); }
  QString arg(double value, int width = 0, char format = 'g', int precision = 6) const;

  void clear() { text_.clear(); }
  QString& append(const QString& more);
  QString& append(char more) { return text_ += more, *this; }
  QString& prepend(const QString& more) { return *this = more + *this; }
  QString& replace(const QString& before, const QString& after);
  QString& operator+=(const QString& more) { return append(more); }
  QString& operator+=(char more) { return append(more); }
  friend QString operator+(const QString& a, const QString& b);
  friend QString operator+(QString a, char b) { return a.append(b); }
  friend bool operator==(const QString& a, const QString& b) { return a.text_ == b.text_; }
  friend bool operator!=(const QString& a, const QString& b) { return a.text_ != b.text_; }
  friend bool operator<(const QString& a, const QString& b) { return a.text_ < b.text_; }

 private:
  std::string text_;
};

class QStringList : public QList<QString> {
 public:
  using QList::QList;
  QStringList& operator<<(const QString& text) { return append(text), *this; }
  QString join(const QString& separator) const;
};

using QLatin1String = QString;
#define QStringLiteral(text) QString(text)
#define QByteArrayLiteral(text) QByteArray(text)
#define qPrintable(text) QString(text).toUtf8().constData()
#define qUtf8Printable(text) qPrintable(text)
