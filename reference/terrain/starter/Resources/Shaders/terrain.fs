precision mediump float;

uniform sampler2D u_texture;

varying vec2 v_uv;

void main() {
  // TODO: blend the three textures, add the fog, and make the result opaque.
  gl_FragColor = texture2D(u_texture, v_uv);
}
