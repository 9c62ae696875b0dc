precision mediump float;
struct Lamp { vec3 place; vec3 tint; float falloff; };
uniform Lamp u_lamps[3];
uniform int u_lampCount;
uniform vec3 u_ambient, u_eye, u_haze;
uniform float u_share, r, R;
uniform sampler2D u_tex0;
varying vec2 v_tex;
varying vec4 v_pos;
varying vec3 v_norm;

vec3 lit(vec3 base) {
  vec3 sum = vec3(0.0);
  for (int i = 0; i < 3; i++) {
    if (i >= u_lampCount) break;
    vec3 toLamp = u_lamps[i].place - v_pos.xyz;
    float fade = clamp(1.0 / (1.0 + u_lamps[i].falloff * length(toLamp)), 0.0, 1.0);
    sum += base * u_lamps[i].tint * fade * max(dot(normalize(v_norm), normalize(toLamp)), 0.0);
  }
  return u_share * base * u_ambient + (1.0 - u_share) * sum / float(u_lampCount);
}

vec3 fogged(vec3 colour) {
  float a = (clamp(length(v_pos.xyz - u_eye), r, R) - r) / (R - r);
  return a * u_haze + (1.0 - a) * colour;
}

void main() {
  vec4 texel = texture2D(u_tex0, v_tex);
  if (texel.a < 0.1) discard;
  gl_FragColor = vec4(lit(fogged(texel.rgb)), 1.0);
}
