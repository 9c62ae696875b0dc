#pragma once
#include "box.h"

class Vertex {
 public:
  Vertex(const Point& position) : position_(position) {}
  Point coord() const { return position_; }
  void setCoord(const Point& position) { position_ = position; }

 private:
  Point position_;
};

// A vertex, its normal and its texture coordinates all have one index.
class Face {
 public:
  enum infoInSource { VONLY, VN, VT, VTN };
  Face() = default;
  Face(int a, int b, int c, int d = -1);
  infoInSource faceInfo() const { return VTN; }
  void addVertexIndex(int index) { corners_.push_back(index); }
  int numVertices() const { return int(corners_.size()); }
  int vertexIndex(int corner) const { return corners_[corner]; }
  int normalIndex(int corner) const { return corners_[corner]; }
  int texcoordsIndex(int corner) const { return corners_[corner]; }
  Vector normal() const { return normal_; }
  void computeNormal(const vector<Vertex>& vertices);

 private:
  vector<int> corners_;
  Vector normal_;
};

class Object {
 public:
  Object(string) {}
  Object(int vertexCount, const float* positions, const float* normals, const float* texCoords, int indexCount, const int* indices);
  void readObj(string) { fragmark::lacks("Object::readObj"); }
  vector<Vertex>& vertices() { return vertices_; }
  const vector<Vertex>& vertices() const { return vertices_; }
  const vector<Vector>& vertNormals() const { return normals_; }
  const vector<pair<float, float>>& vertTexCoords() const { return texCoords_; }
  const vector<Face>& faces() const { return faces_; }
  Box boundingBox() const { return box_; }
  void computeBoundingBox();
  void computeNormals();
  void applyGT(const QMatrix4x4& transformation);

 private:
  vector<Vertex> vertices_;
  vector<Vector> normals_;
  vector<pair<float, float>> texCoords_;
  vector<Face> faces_;
  Box box_;
};

class Scene {
 public:
  vector<Object>& objects() { return objects_; }
  const vector<Object>& objects() const { return objects_; }
  void addObject(Object& object);
  void clear() { objects_.clear(); }
  int selectedObject() const { return selected_; }
  void setSelectedObject(int index) { selected_ = index; }
  Box boundingBox() const { return box_; }
  void computeBoundingBox();

 private:
  vector<Object> objects_;
  Box box_;
  int selected_ = -1;
};
