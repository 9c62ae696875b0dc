precision mediump float;

uniform sampler2D u_texture;

varying vec2 v_uv;

void main() {
  // TODO: displace the flames with a scrolling map, and shape them with the mask.
  gl_FragColor = texture2D(u_texture, v_uv);
}
