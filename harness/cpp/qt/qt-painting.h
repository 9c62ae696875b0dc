// Pictures are not part of a hand-in, so none loads. Text and shapes from a QPainter are not shown.
#pragma once

using QRgb = unsigned int;

class QColor {
 public:
  QColor() = default;
  QColor(int red, int green, int blue, int alpha = 255) : parts_(QVector4D(red, green, blue, alpha) / 255) {}
  QColor(Qt::GlobalColor name) {
    const QRgb values[] = {0xffffff, 0, 0xff0000, 0xff00, 0xff, 0xffff, 0xff00ff, 0xffff00, 0xa0a0a4, 0x808080, 0xc0c0c0, 0};
    *this = QColor(values[name] >> 16, values[name] >> 8 & 255, values[name] & 255, name == Qt::transparent ? 0 : 255);
  }
  static QColor fromRgb(int red, int green, int blue, int alpha = 255) { return {red, green, blue, alpha}; }
  static QColor fromRgbF(float red, float green, float blue, float alpha = 1) {
    QColor colour;
    colour.parts_ = {red, green, blue, alpha};
    return colour;
  }
  float redF() const { return parts_.x(); }
  float greenF() const { return parts_.y(); }
  float blueF() const { return parts_.z(); }
  float alphaF() const { return parts_.w(); }
  int red() const { return qRound(redF() * 255); }
  int green() const { return qRound(greenF() * 255); }
  int blue() const { return qRound(blueF() * 255); }
  int alpha() const { return qRound(alphaF() * 255); }

 private:
  QVector4D parts_{0, 0, 0, 1};
};

class QImage : public QPaintDevice {
 public:
  enum Format { Format_Invalid, Format_RGB32 = 4, Format_ARGB32, Format_ARGB32_Premultiplied, Format_RGB888 = 13, Format_RGBA8888 = 17 };
  QImage() = default;
  explicit QImage(const QString&, const char* = nullptr) {}
  QImage(int width, int height, Format) : bytes_(width * height * 4) { size_ = {width, height}; }
  QImage(const QSize& size, Format format) : QImage(size.width(), size.height(), format) {}
  bool load(const QString&, const char* = nullptr) { return false; }
  bool save(const QString&, const char* = nullptr) const { return false; }
  bool isNull() const { return bytes_.empty(); }
  uchar* bits() { return bytes_.data(); }
  const uchar* bits() const { return bytes_.data(); }
  const uchar* constBits() const { return bytes_.data(); }
  void fill(const QColor& colour) {
    const int parts[] = {colour.blue(), colour.green(), colour.red(), colour.alpha()};
    for (size_t i = 0; i < bytes_.size(); i++) bytes_[i] = parts[i % 4];
  }
  QImage rgbSwapped() const {
    QImage swapped = *this;
    for (size_t i = 0; i < bytes_.size(); i += 4) std::swap(swapped.bytes_[i], swapped.bytes_[i + 2]);
    return swapped;
  }
  QImage convertToFormat(Format format) const { return format == Format_RGBA8888 ? rgbSwapped() : *this; }
  // An image here is all of one colour.
  QImage mirrored(bool = false, bool = true) const { return *this; }

 private:
  std::vector<uchar> bytes_;
};

struct QFont {
  enum Weight { Light, Normal, Bold };
  QFont(const QString& = "", int = -1, int = -1, bool = false) {}
  void setFamily(const QString&) {}
  void setPixelSize(int) {}
  void setPointSize(int) {}
  void setBold(bool) {}
};

struct QPainter {
  enum RenderHint { Antialiasing = 1, TextAntialiasing };
  explicit QPainter(QPaintDevice* = nullptr) {}
  bool begin(QPaintDevice*) { return true; }
  bool end() { return true; }
  QFont font() const { return {}; }
  void setFont(const QFont&) {}
  void setPen(const QColor&) {}
  void setBrush(const QColor&) {}
  void setRenderHint(RenderHint, bool = true) {}
  void beginNativePainting() {}
  void endNativePainting() {}
  template <class... Where> void drawText(const Where&...) {}
  template <class... Where> void drawLine(const Where&...) {}
  template <class... Where> void drawRect(const Where&...) {}
  template <class... Where> void fillRect(const Where&...) {}
};
