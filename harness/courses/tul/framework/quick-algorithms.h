// The standard library's sorts take seconds to compile. A scene has few objects, so these plain ones stand in for them:
// `requires true` makes each the better match.
#pragma once
#include "fragmark.h"

namespace fragmark {
template <class Iterator, class Less>
void insertionSort(Iterator first, Iterator last, Less& less) {
  for (long next = 1; next < last - first; next++) {
    auto value = std::move(first[next]);
    long place = next;
    for (; place > 0 && less(value, first[place - 1]); place--) first[place] = std::move(first[place - 1]);
    first[place] = std::move(value);
  }
}
}

namespace std {
template <class Iterator, class Less> requires true
void sort(Iterator first, Iterator last, Less less) { fragmark::insertionSort(first, last, less); }

template <class Iterator, class Less> requires true
void stable_sort(Iterator first, Iterator last, Less less) { fragmark::insertionSort(first, last, less); }

template <class Iterator> requires true
void sort(Iterator first, Iterator last) { std::sort(first, last, less<>()); }

template <class Iterator> requires true
void stable_sort(Iterator first, Iterator last) { std::sort(first, last, less<>()); }
}
