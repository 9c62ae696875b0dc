#version 410 core

in Surface { vec3 world; vec3 normal; } surface;
struct Lamp { vec3 position; float falloff; };
uniform Lamp lamps[2];
uniform vec3 uCameraPos, uFogColour;
uniform vec4 uTint;
uniform float uFogDensity;
out vec4 result;

void main() {
  float light = 0.2;
  for (int i = 0; i < 2; i++) {
    vec3 toLamp = lamps[i].position - surface.world;
    light += max(0, dot(normalize(surface.normal), normalize(toLamp))) / (lamps[i].falloff * length(toLamp));
  }
  float clear = exp(-pow(uFogDensity * distance(uCameraPos, surface.world), 2));
  result = vec4(mix(uFogColour, uTint.rgb * light, clear), uTint.a);
}
