precision mediump float;
uniform sampler2D u_t0, u_t1, u_t2;
uniform float u_var0, u_var1, near, far;
uniform vec3 eye, haze;
varying vec2 v_uv;
varying vec3 v_worldPosition;

void main() {
  vec4 n = texture2D(u_t2, v_uv + vec2(0.0, u_var1));
  vec4 c = texture2D(u_t0, v_uv + mix(vec2(-u_var0), vec2(u_var0), n.xy));
  c.w = c.w * texture2D(u_t1, v_uv).b;
  if (c.w < 0.3) discard;
  float a = (clamp(distance(eye, v_worldPosition), near, far) - near) / (far - near);
  gl_FragColor = a * vec4(haze, 1.0) + (1.0 - a) * c;
}
