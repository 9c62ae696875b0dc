precision mediump float;

uniform sampler2D u_displacementMap;
uniform sampler2D u_flames;
uniform sampler2D u_mask;
uniform float u_time;
const float u_dispMax = 0.3;

varying vec2 v_uv;

void main() {
  vec2 displacement = texture2D(u_displacementMap, vec2(v_uv.x, v_uv.y + u_time)).rg;
  vec2 offset = (2.0 * displacement - 1.0) * u_dispMax;
  vec4 flames = texture2D(u_flames, v_uv + offset);
  flames.a *= texture2D(u_mask, v_uv).r;
  gl_FragColor = flames;
}
