ostream& operator<<(ostream& stream, const Vector& v) { return stream << v.x() << ' ' << v.y() << ' ' << v.z(); }

void Box::expand(const Point& point) {
  for (int i = 0; i < 3; i++) low_[i] = qMin(low_[i], point[i]), high_[i] = qMax(high_[i], point[i]);
}

Face::Face(int a, int b, int c, int d) : corners_{a, b, c} {
  if (d >= 0) corners_.push_back(d);
}

void Face::computeNormal(const vector<Vertex>& vertices) {
  normal_ = Vector::normal(vertices[corners_[0]].coord(), vertices[corners_[1]].coord(), vertices[corners_[2]].coord());
}

Object::Object(int vertexCount, const float* positions, const float* normals, const float* texCoords, int indexCount, const int* indices) {
  for (int i = 0; i < vertexCount; i++) {
    vertices_.push_back(Point(positions[3 * i], positions[3 * i + 1], positions[3 * i + 2]));
    normals_.push_back(Vector(normals[3 * i], normals[3 * i + 1], normals[3 * i + 2]));
    texCoords_.push_back({texCoords[2 * i], texCoords[2 * i + 1]});
  }
  faces_.reserve(indexCount / 3);
  for (int i = 0; i < indexCount; i += 3) faces_.push_back(Face(indices[i], indices[i + 1], indices[i + 2]));
  computeNormals();
  computeBoundingBox();
}

void Object::computeNormals() {
  for (Face& face : faces_) face.computeNormal(vertices_);
}

void Object::computeBoundingBox() {
  if (!vertices_.empty()) box_ = Box(vertices_[0].coord());
  for (const Vertex& vertex : vertices_) box_.expand(vertex.coord());
}

void Object::applyGT(const QMatrix4x4& transformation) {
  for (Vertex& vertex : vertices_) vertex.setCoord(transformation * vertex.coord());
  computeNormals();
  computeBoundingBox();
}

void Scene::addObject(Object& object) {
  objects_.push_back(object);
  computeBoundingBox();
}

void Scene::computeBoundingBox() {
  if (!objects_.empty()) box_ = objects_[0].boundingBox();
  for (const Object& object : objects_) box_.expand(object.boundingBox());
}
