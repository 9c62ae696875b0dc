#pragma once

template <class T> class QList : public std::vector<T> {
  using Base = std::vector<T>;

 public:
  using Base::Base;
  using ConstIterator = typename Base::const_iterator;
  using Iterator = typename Base::iterator;
  int size() const { return int(Base::size()); }
  int count() const { return size(); }
  int length() const { return size(); }
  bool isEmpty() const { return Base::empty(); }
  const T* constData() const { return Base::data(); }
  ConstIterator constBegin() const { return Base::begin(); }
  ConstIterator constEnd() const { return Base::end(); }
  T& first() { return Base::front(); }
  T& last() { return Base::back(); }
  void append(const T& value) { Base::push_back(value); }
  void prepend(const T& value) { Base::insert(Base::begin(), value); }
  void removeAt(int index) { Base::erase(Base::begin() + index); }
  bool contains(const T& value) const { return std::find(Base::begin(), Base::end(), value) != Base::end(); }
  QList& operator<<(const T& value) { return append(value), *this; }
};
template <class T> using QVector = QList<T>;
template <class First, class Second> using QPair = std::pair<First, Second>;

template <class T> struct QScopedPointer : std::unique_ptr<T> {
  using std::unique_ptr<T>::unique_ptr;
  T* data() const { return this->get(); }
  bool isNull() const { return !*this; }
};
template <class T> struct QSharedPointer : std::shared_ptr<T> {
  using std::shared_ptr<T>::shared_ptr;
  T* data() const { return this->get(); }
  bool isNull() const { return !*this; }
};
