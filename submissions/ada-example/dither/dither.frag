#version 330 core
in vec3 N;
out vec4 fragColor;
uniform int mode = 1;

void main()
{
    float f = normalize(N).z;
    if (mode == 2) {
        int x = int(gl_FragCoord.x), y = int(gl_FragCoord.y);
        if (mod(x, 2) == 0 && mod(y, 2) == 0) f += -0.5;
        else if (mod(x, 2) == 0) f += 0.25;
        else if (mod(y, 2) == 0) f += 0;
        else f -= .25f;
    }
    fragColor = f > 0.5 ? vec4(1) : vec4(0);
}
