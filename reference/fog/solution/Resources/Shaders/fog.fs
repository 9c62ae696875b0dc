precision mediump float;

uniform sampler2D u_texture;
uniform vec3 u_camera;
uniform vec3 u_fogColour;
uniform float u_innerRadius;
uniform float u_outerRadius;

varying vec2 v_uv;
varying vec3 v_worldPosition;

void main() {
  vec4 surface = texture2D(u_texture, v_uv);
  float d = distance(u_camera, v_worldPosition);
  float amount = clamp((d - u_innerRadius) / (u_outerRadius - u_innerRadius), 0.0, 1.0);
  gl_FragColor = vec4(mix(surface.rgb, u_fogColour, amount), surface.a);
}
