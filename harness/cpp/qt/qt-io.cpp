bool QFile::open(int mode) {
  std::FILE* file = mode & WriteOnly ? nullptr : std::fopen(name_.toUtf8(), "r");
  unread_.clear();
  if (!file) return isOpen_ = false;
  for (int letter; (letter = std::fgetc(file)) != EOF;) unread_ += char(letter);
  std::fclose(file);
  return isOpen_ = true;
}

QByteArray QFile::readLine() {
  const int length = unread_.contains("\n") ? unread_.indexOf("\n") + 1 : unread_.size();
  return std::exchange(unread_, unread_.mid(length)).left(length).toUtf8();
}
