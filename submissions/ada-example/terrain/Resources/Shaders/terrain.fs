precision mediump float;
uniform sampler2D u_s[4];
uniform vec3 u_eye;
uniform vec4 u_mist;
uniform float u_a, u_b;
varying vec4 v_coords;
varying vec3 v_at;

void main() {
  vec4 map = texture2D(u_s[3], v_coords.xy);
  vec4 sum = vec4(0.0);
  for (int i = 0; i < 3; i++) sum += map[2 - i] * texture2D(u_s[i], v_coords.zw);
  gl_FragColor = mix(sum / dot(map.rgb, vec3(1.0)), u_mist, clamp((length(v_at - u_eye) - u_b) / u_a, 0.0, 1.0));
  gl_FragColor.a = 1.0;
}
