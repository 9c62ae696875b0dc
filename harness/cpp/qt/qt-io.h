// Files are the hand-in's own, and time stands still.
#pragma once

// What is logged is thrown away.
struct QDebug {
  template <class Value> QDebug& operator<<(const Value&) { return *this; }
  QDebug& operator<<(std::ostream& (*)(std::ostream&)) { return *this; }
  QDebug& space() { return *this; }
  QDebug& nospace() { return *this; }
  QDebug& noquote() { return *this; }
};
inline QDebug qDebug(...) { return {}; }
inline QDebug qInfo(...) { return {}; }
inline QDebug qWarning(...) { return {}; }
inline QDebug qCritical(...) { return {}; }
inline void qFatal(const char*, ...) { fragmark::fail("The C++ ends the program with qFatal"); }

struct QIODevice {
  enum OpenModeFlag { NotOpen, ReadOnly, WriteOnly, ReadWrite, Append, Truncate = 8, Text = 16 };
};

class QFile : public QIODevice {
 public:
  QFile(const QString& name = "") : name_(name) {}
  QString fileName() const { return name_; }
  void setFileName(const QString& name) { name_ = name; }
  static bool exists(const QString& name) { return QFile(name).open(ReadOnly); }
  bool exists() const { return exists(name_); }
  bool open(int mode);
  bool isOpen() const { return isOpen_; }
  void close() { isOpen_ = false; }
  bool atEnd() const { return unread_.isEmpty(); }
  QString errorString() const { return "No such file"; }
  QByteArray readAll() { return std::exchange(unread_, "").toUtf8(); }
  QByteArray readLine();

 private:
  QString name_, unread_;
  bool isOpen_ = false;
};

class QTextStream {
 public:
  explicit QTextStream(QFile* file) : file_(file) {}
  bool atEnd() const { return file_->atEnd(); }
  QString readAll() { return file_->readAll(); }
  QString readLine() { return QString(file_->readLine()).replace("\n", ""); }

 private:
  QFile* file_;
};

struct QDir {
  static QString currentPath() { return "/"; }
  static QString homePath() { return "/"; }
};

struct QElapsedTimer {
  void start() {}
  qint64 restart() { return 0; }
  qint64 elapsed() const { return 0; }
  qint64 nsecsElapsed() const { return 0; }
  bool isValid() const { return true; }
};

struct QTime : QElapsedTimer {
  static QTime currentTime() { return {}; }
  int msec() const { return 0; }
  int second() const { return 0; }
  int msecsTo(const QTime&) const { return 0; }
};

struct QTimer : QObject {
  using QObject::QObject;
  void start(int = 0) {}
  void stop() {}
  void setInterval(int) {}
  void setSingleShot(bool) {}
  template <class... Target> static void singleShot(int, const Target&...) {}
};
