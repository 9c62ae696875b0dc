#pragma once

#include "SceneObject.h"

class Fire : public SceneObject
{
public:
    explicit Fire(float dispMax) : dispMax(dispMax) {}

    void Update(float deltaTime) override;
    void Draw() override;

private:
    float dispMax;
    float time = 0.0f;
};
