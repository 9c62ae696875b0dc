#include "Fire.h"

#include <cmath>

void Fire::Update(float deltaTime)
{
    time = std::fmod(time + 0.4f * deltaTime, 1.0f);
}

void Fire::Draw()
{
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);

    glUseProgram(shader->program);
    glUniform1f(glGetUniformLocation(shader->program, "u_time"), time);
    glUniform1f(glGetUniformLocation(shader->program, "u_dispMax"), dispMax);
    SceneObject::Draw();
}
