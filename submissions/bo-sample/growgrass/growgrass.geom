#version 330 core
layout(triangles) in;
layout(triangle_strip, max_vertices = 36) out;

in vec4 vfrontColor[];
in vec3 vnormal[];
out vec4 gfrontColor;
uniform mat4 modelViewProjectionMatrix;
uniform vec3 boundingBoxMin, boundingBoxMax;

vec2 outline[] = vec2[](vec2(-0.1, 0), vec2(0.1, 0), vec2(-0.1, 1), vec2(0.1, 1), vec2(-0.1, 2), vec2(0.1, 2),
  vec2(-0.07, 3), vec2(0.12, 3), vec2(0, 4), vec2(0.17, 4), vec2(0.1, 5), vec2(0.25, 5), vec2(0.22, 5.6), vec2(0.34, 5.6),
  vec2(0.35, 6.1), vec2(0.45, 6.1), vec2(0.5, 6.6), vec2(0.56, 6.6), vec2(0.7, 7));

void blade(mat4 M) {
  gfrontColor = vec4(0, 0.7, 0, 1);
  for (int i = 0; i < outline.length(); ++i) {
    gl_Position = M * vec4(outline[i], 0, 1);
    EmitVertex();
  }
  EndPrimitive();
}

void main(void) {
  for (int i = 0; i < 3; i++) {
    gfrontColor = vfrontColor[i];
    gl_Position = modelViewProjectionMatrix * gl_in[i].gl_Position;
    EmitVertex();
  }
  EndPrimitive();

  vec3 C = (gl_in[0].gl_Position.xyz + gl_in[1].gl_Position.xyz + gl_in[2].gl_Position.xyz) / 3;
  vec3 N = normalize((vnormal[0] + vnormal[1] + vnormal[2]) / 3);
  vec3 cx = vec3(1, 0, 0), cz = vec3(0, 0, 1);
  if (N != vec3(0, 0, 1) && N != vec3(0, 0, -1)) {
    cx = normalize(cross(N, vec3(0, 0, 1)));
    cz = normalize(cross(cx, N));
  }
  float s = length(boundingBoxMax - boundingBoxMin) / 80;
  mat4 S = mat4(s, 0, 0, 0, 0, s, 0, 0, 0, 0, s, 0, 0, 0, 0, 1);
  mat4 T = mat4(vec4(cx, 0), vec4(N, 0), vec4(cz, 0), vec4(C, 1));
  blade(modelViewProjectionMatrix * T * S);
}
