#include "Viewer.hpp"

int main() {
  Viewer viewer;
  if (!viewer.open()) return 1;
  viewer.run();
}
