#version 460 core

in vec4 color;
in vec3 eyePosition;

uniform vec4 fog_color;

uniform float density = 0.04; // verify: free

out vec4 fragColor;

void main() {
  float thickness = density * length(eyePosition); // verify: free operators
  float visibility = exp(-thickness * thickness); // verify: free
  fragColor.rgb = mix(fog_color.rgb, color.rgb, visibility);
  fragColor.a = color.a; // verify: free
}
