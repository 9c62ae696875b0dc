precision mediump float;

uniform sampler2D u_blendMap;
uniform sampler2D u_rock;
uniform sampler2D u_dirt;
uniform sampler2D u_grass;
uniform vec3 u_camera;
uniform vec3 u_fogColour;
uniform float u_fogStart;
uniform float u_fogRange;

varying vec2 v_uv;
varying vec2 v_tiledUv;
varying vec3 v_worldPosition;

void main() {
  vec3 weights = texture2D(u_blendMap, v_uv).rgb;
  vec3 ground = weights.r * texture2D(u_rock, v_tiledUv).rgb
              + weights.g * texture2D(u_dirt, v_tiledUv).rgb
              + weights.b * texture2D(u_grass, v_tiledUv).rgb;
  ground /= weights.r + weights.g + weights.b;

  float d = distance(u_camera, v_worldPosition);
  float amount = clamp((d - u_fogStart) / u_fogRange, 0.0, 1.0);
  gl_FragColor = vec4(mix(ground, u_fogColour, amount), 1.0);
}
