QByteArray::QByteArray(const char* bytes, int size) {
  if (bytes) bytes_.assign(bytes, size < 0 ? std::strlen(bytes) : size);
}
QByteArray::QByteArray(const QByteArray&) = default;
QByteArray::~QByteArray() = default;
const char* QByteArray::constData() const { return bytes_.c_str(); }

QString::QString(const char* text) : text_(text ? text : "") {}
QString::QString(const QByteArray& bytes) : text_(bytes.constData()) {}
QString::QString(const QString&) = default;
QString& QString::operator=(const QString&) = default;
QString::~QString() = default;
QString QString::fromStdString(const std::string& text) { return text.c_str(); }
std::string QString::toStdString() const { return text_; }
QByteArray QString::toUtf8() const { return text_.c_str(); }
QString& QString::append(const QString& more) { return text_ += more.text_, *this; }
QString operator+(const QString& a, const QString& b) { return QString(a).append(b); }

QString QString::number(double value, char format, int precision) {
  const char pattern[] = {'%', '.', '*', format, 0};
  char digits[400];
  std::snprintf(digits, sizeof digits, pattern, precision, value);
  return digits;
}

QString QString::trimmed() const {
  const size_t first = text_.find_first_not_of(" \t\r\n"), last = text_.find_last_not_of(" \t\r\n");
  return first == std::string::npos ? "" : mid(first, last + 1 - first);
}

QString QString::toLower() const {
  QString result = *this;
  for (char& letter : result.text_) letter = std::tolower(letter);
  return result;
}

QString QString::toUpper() const {
  QString result = *this;
  for (char& letter : result.text_) letter = std::toupper(letter);
  return result;
}

QStringList QString::split(const QString& separator) const {
  QStringList parts;
  int start = 0;
  for (int at; !separator.isEmpty() && (at = indexOf(separator, start)) >= 0; start = at + separator.size()) {
    parts << mid(start, at - start);
  }
  return parts << mid(start);
}

QString QStringList::join(const QString& separator) const {
  QString joined;
  for (int i = 0; i < size(); i++) joined += (i ? separator : "") + (*this)[i];
  return joined;
}

QString& QString::replace(const QString& before, const QString& after) { return *this = split(before).join(after); }

// Fills in the lowest placeholder that is left.
QString QString::arg(const QString& value) const {
  for (int place = 1; place <= 9; place++) {
    if (contains("%" + number(place))) return QString(*this).replace("%" + number(place), value);
  }
  return *this;
}

QString QString::arg(double value, int width, char format, int precision) const {
  QString digits = number(value, format, precision);
  while (digits.size() < width) digits.prepend(" ");
  return arg(digits);
}
