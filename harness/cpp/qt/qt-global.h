#pragma once

#define QT_VERSION_CHECK(major, minor, patch) ((major << 16) | (minor << 8) | (patch))
#define QT_VERSION QT_VERSION_CHECK(5, 15, 0)
#define QT_VERSION_MAJOR 5
#define QT_BEGIN_NAMESPACE
#define QT_END_NAMESPACE
#define Q_OBJECT private:
#define Q_INTERFACES(Interface) void* qt_interface() override { return static_cast<Interface*>(this); }
#define Q_DECLARE_INTERFACE(...)
#define Q_PROPERTY(...)
#define Q_DISABLE_COPY(...)
#define Q_DECL_EXPORT
#define Q_DECL_IMPORT
#define Q_DECL_OVERRIDE override
#define Q_NULLPTR nullptr
#define Q_UNUSED(name) (void)name;
#define Q_ASSERT(...) ((void)0)
#define Q_FUNC_INFO __PRETTY_FUNCTION__
#define Q_SLOTS
#define Q_SIGNALS public
#define slots
#define signals public
#define emit
#define SLOT(name) #name
#define SIGNAL(name) #name
#define foreach(variable, container) for (variable : container)

using qreal = double;
using uchar = unsigned char;
using ushort = unsigned short;
using uint = unsigned int;
using ulong = unsigned long;
using qint8 = int8_t;
using quint8 = uint8_t;
using qint16 = int16_t;
using quint16 = uint16_t;
using qint32 = int32_t;
using quint32 = uint32_t;
using qint64 = long long;
using quint64 = unsigned long long;
using qsizetype = long;

template <class T> constexpr T qAbs(T a) { return a < 0 ? -a : a; }
template <class T> constexpr T qMin(T a, T b) { return a < b ? a : b; }
template <class T> constexpr T qMax(T a, T b) { return a < b ? b : a; }
template <class T> constexpr T qBound(T low, T value, T high) { return qMax(low, qMin(value, high)); }
template <class T> constexpr T qDegreesToRadians(T degrees) { return degrees * T(M_PI / 180); }
template <class T> constexpr T qRadiansToDegrees(T radians) { return radians * T(180 / M_PI); }
inline int qRound(double value) { return int(std::lround(value)); }
inline int qFloor(double value) { return int(std::floor(value)); }
inline int qCeil(double value) { return int(std::ceil(value)); }
inline double qSin(double angle) { return std::sin(angle); }
inline double qCos(double angle) { return std::cos(angle); }
inline double qTan(double angle) { return std::tan(angle); }
inline double qSqrt(double value) { return std::sqrt(value); }
inline double qPow(double base, double exponent) { return std::pow(base, exponent); }
inline bool qFuzzyIsNull(double value) { return qAbs(value) <= 1e-5; }
inline bool qFuzzyCompare(double a, double b) { return qAbs(a - b) * 1e5 <= qMin(qAbs(a), qAbs(b)); }

namespace Qt {
enum Key {
  Key_Space = 0x20, Key_Asterisk = 0x2a, Key_Plus, Key_Comma, Key_Minus, Key_Period, Key_Slash,
  Key_0, Key_1, Key_2, Key_3, Key_4, Key_5, Key_6, Key_7, Key_8, Key_9,
  Key_A = 0x41, Key_B, Key_C, Key_D, Key_E, Key_F, Key_G, Key_H, Key_I, Key_J, Key_K, Key_L, Key_M,
  Key_N, Key_O, Key_P, Key_Q, Key_R, Key_S, Key_T, Key_U, Key_V, Key_W, Key_X, Key_Y, Key_Z,
  Key_Escape = 0x1000000, Key_Tab, Key_Backtab, Key_Backspace, Key_Return, Key_Enter, Key_Insert, Key_Delete,
  Key_Home = 0x1000010, Key_End, Key_Left, Key_Up, Key_Right, Key_Down, Key_PageUp, Key_PageDown,
  Key_Shift = 0x1000020, Key_Control, Key_Meta, Key_Alt,
  Key_F1 = 0x1000030, Key_F2, Key_F3, Key_F4, Key_F5, Key_F6, Key_F7, Key_F8, Key_F9, Key_F10, Key_F11, Key_F12,
};
enum MouseButton { NoButton, LeftButton, RightButton, MiddleButton = 4, MidButton = 4 };
enum KeyboardModifier {
  NoModifier, ShiftModifier = 1 << 25, ControlModifier = 1 << 26, AltModifier = 1 << 27, MetaModifier = 1 << 28,
};
enum GlobalColor { white, black, red, green, blue, cyan, magenta, yellow, gray, darkGray, lightGray, transparent };
enum AlignmentFlag { AlignLeft = 1, AlignRight = 2, AlignHCenter = 4, AlignTop = 32, AlignBottom = 64, AlignCenter = 132 };
using MouseButtons = int;
using KeyboardModifiers = int;
using std::endl;
}

// Nothing is ever deleted, and no signal ever fires.
class QObject {
 public:
  explicit QObject(QObject* parent = nullptr) : parent_(parent) {}
  virtual ~QObject() = default;
  QObject* parent() const { return parent_; }
  void setParent(QObject* parent) { parent_ = parent; }
  void deleteLater() {}
  // What Q_INTERFACES names, even where it is a private base.
  virtual void* qt_interface() { return nullptr; }
  static const char* tr(const char* text) { return text; }
  template <class... Ends> static bool connect(const Ends&...) { return true; }
  template <class... Ends> static bool disconnect(const Ends&...) { return true; }

 private:
  QObject* parent_;
};
template <class Pointer> Pointer qobject_cast(QObject* object) { return dynamic_cast<Pointer>(object); }

namespace fragmark {
using PluginFactory = QObject* (*)();
bool registerPlugin(PluginFactory);
template <class Class> inline const bool isRegistered = registerPlugin([]() -> QObject* { return new Class; });
}

// Does moc's job: the class around it registers itself when the program starts, whatever its name.
#define Q_PLUGIN_METADATA(...) \
  __attribute__((used)) bool qt_registered() { return fragmark::isRegistered<std::remove_pointer_t<decltype(this)>>; }
