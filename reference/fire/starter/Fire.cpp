#include "Fire.h"

void Fire::Update(float deltaTime)
{
    // TODO: advance the time, and keep it between 0 and 1.
}

void Fire::Draw()
{
    // TODO: turn blending on, here or where the framework starts.

    glUseProgram(shader->program);
    // TODO: send the time and dispMax to the shader.
    SceneObject::Draw();
}
