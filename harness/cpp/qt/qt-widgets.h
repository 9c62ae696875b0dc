// There is no user: no event is ever sent, and every dialog is cancelled.
#pragma once

struct QEvent {
  void accept() {}
  void ignore() {}
};

struct QInputEvent : QEvent {
  Qt::KeyboardModifiers modifiers() const { return Qt::NoModifier; }
};

struct QKeyEvent : QInputEvent {
  int key() const { return 0; }
  QString text() const { return ""; }
  bool isAutoRepeat() const { return false; }
};

struct QMouseEvent : QInputEvent {
  int x() const { return 0; }
  int y() const { return 0; }
  QPoint pos() const { return {}; }
  QPoint globalPos() const { return {}; }
  QPointF position() const { return {}; }
  QPointF localPos() const { return {}; }
  Qt::MouseButton button() const { return Qt::NoButton; }
  Qt::MouseButtons buttons() const { return Qt::NoButton; }
};

struct QWheelEvent : QMouseEvent {
  int delta() const { return 0; }
  QPoint angleDelta() const { return {}; }
  QPoint pixelDelta() const { return {}; }
};

class QPaintDevice {
 public:
  int width() const { return size_.width(); }
  int height() const { return size_.height(); }
  QSize size() const { return size_; }
  QRect rect() const { return {0, 0, width(), height()}; }
  qreal devicePixelRatio() const { return 1; }
  qreal devicePixelRatioF() const { return 1; }

 protected:
  QSize size_{0, 0};
};

struct QWidget : QObject, QPaintDevice {
  using QObject::QObject;
  void resize(int width, int height) { size_ = {width, height}; }
  void update() {}
  void repaint() {}
  void show() {}
  void setFocus() {}
  void setMouseTracking(bool) {}
  void setWindowTitle(const QString&) {}
  QPoint mapFromGlobal(const QPoint& point) const { return point; }
};

struct QCursor {
  static QPoint pos() { return {}; }
};

struct QFileDialog {
  static QString getOpenFileName(QWidget* = nullptr, const QString& = "", const QString& = "", const QString& = "") {
    return "";
  }
};

struct QCoreApplication : QObject {
  static QString applicationDirPath() { return "/"; }
  static void processEvents() {}
  static void quit() {}
  static void exit(int = 0) {}
};
using QGuiApplication = QCoreApplication;
using QApplication = QCoreApplication;
