<?xml version="1.0" encoding="UTF-8"?>
<resourceManager>
  <models>
    <model id="1"><path>../Resources/Models/fire.nfg</path></model>
  </models>
  <shaders>
    <shader id="1">
      <vs>../Resources/Shaders/fire.vs</vs>
      <fs>../Resources/Shaders/fire.fs</fs>
    </shader>
  </shaders>
  <textures>
    <texture id="1" type="2d">
      <path>../Resources/Textures/DisplacementMap.tga</path>
      <min_filter>LINEAR</min_filter>
      <mag_filter>LINEAR</mag_filter>
      <wrap_s>REPEAT</wrap_s>
      <wrap_t>REPEAT</wrap_t>
    </texture>
    <texture id="2" type="2d">
      <path>../Resources/Textures/fire3.tga</path>
      <min_filter>LINEAR</min_filter>
      <mag_filter>LINEAR</mag_filter>
      <wrap_s>CLAMP_TO_EDGE</wrap_s>
      <wrap_t>CLAMP_TO_EDGE</wrap_t>
    </texture>
    <texture id="3" type="2d">
      <path>../Resources/Textures/fire_mask.tga</path>
      <min_filter>LINEAR</min_filter>
      <mag_filter>LINEAR</mag_filter>
      <wrap_s>CLAMP_TO_EDGE</wrap_s>
      <wrap_t>CLAMP_TO_EDGE</wrap_t>
    </texture>
  </textures>
</resourceManager>
