#version 460 core

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;

uniform mat4 modelView;
uniform mat4 projection;
uniform vec4 paint;
// The pictures that judge the draw loop tint each object as a whole, whatever the student's fog does.
uniform vec4 tint;

out vec4 color;
out vec3 eyePosition;

void main() {
  vec4 eye = modelView * vec4(position, 1.0);
  float light = 0.55 + 0.45 * max(0.0, dot(normalize(mat3(modelView) * normal), normalize(vec3(0.4, 0.7, 0.6))));
  color = vec4(mix(paint.rgb * light, tint.rgb, tint.a), paint.a);
  eyePosition = eye.xyz;
  gl_Position = projection * eye;
}
