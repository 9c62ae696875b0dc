#version 460 core
layout(triangles) in;
layout(triangle_strip, max_vertices = 8) out;
in Corner { vec3 place; vec3 up; } corners[];
out Paint { vec3 colour; } paint;
uniform mat4 projectionMatrix, modelViewMatrix;
uniform vec3 boundingBoxMin;
uniform vec3 boundingBoxMax;
#define MEAN(member) ((corners[0].member + corners[1].member + corners[2].member) / 3.0f)

void put(vec4 position, vec3 colour) {
  gl_Position = position;
  paint.colour = colour;
  EmitVertex();
}

void sprout(mat4 m) {
  const vec2 shape[] = { { -0.2, 0 }, { 0.2, 0 }, { -0.1, 4 }, { 0.2, 4 }, { 0.5, 7 } };
  for (int i = 0; i < shape.length(); i++) put(m * vec4(shape[i], 0, 1), vec3(0, 1, 0));
  EndPrimitive();
}

void main() {
  vec3 n = normalize(MEAN(up));
  vec3 x = length(n.xy) < 0.01 ? vec3(0, 1, 0) : normalize(vec3(n.y, -n.x, 0));
  mat4 frame = transpose(mat4(mat3(x.x, n.x, cross(x, n).x, x.y, n.y, cross(x, n).y, x.z, n.z, cross(x, n).z)));
  frame[3].xyz = MEAN(place);
  mat4 shrink = mat4(1);
  shrink[3][3] = 80 / distance(boundingBoxMin, boundingBoxMax);
  sprout(projectionMatrix * modelViewMatrix * frame * shrink);
  for (int i = 2; i >= 0; i--) put(gl_in[i].gl_Position, vec3(0.5));
}
