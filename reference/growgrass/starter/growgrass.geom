#version 330 core

layout(triangles) in;
layout(triangle_strip, max_vertices = 36) out;

in vec4 vfrontColor[];
out vec4 gfrontColor;

uniform mat4 modelViewProjectionMatrix;
uniform vec3 boundingBoxMin;
uniform vec3 boundingBoxMax;

// One blade of grass: 7 tall along y, with its base at the origin. It is one strip of 15 vertices.
void blade(mat4 toClip) {
  const int joints = 7;
  for (int i = 0; i <= 2 * joints; i++) {
    float height = float(i / 2) / float(joints);
    float side = (i % 2 == 0 ? -0.3 : 0.3) * (1.0 - height * height);
    vec3 spine = vec3(0.9 * height * height, 7.0 * height, 1.8 * height * height * height);
    gfrontColor = vec4(mix(vec3(0.05, 0.3, 0.05), vec3(0.55, 0.85, 0.2), height), 1.0);
    gl_Position = toClip * vec4(spine + vec3(side, 0.0, 0.0), 1.0);
    EmitVertex();
  }
  EndPrimitive();
}

void main() {
  for (int i = 0; i < 3; i++) {
    gfrontColor = vfrontColor[i];
    gl_Position = gl_in[i].gl_Position;
    EmitVertex();
  }
  EndPrimitive();

  // TODO: work out the matrix for this triangle, and call blade() with it.
}
