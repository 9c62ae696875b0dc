<?xml version="1.0" encoding="UTF-8"?>
<sceneManager>
  <objects>
    <object id="1">
      <type>fire</type>
      <name>Campfire</name>
      <model>1</model>
      <shader>1</shader>
      <textures><texture id="1"/><texture id="2"/><texture id="3"/></textures>
      <position><x>0</x><y>0</y><z>-4</z></position>
      <dispMax>0.12</dispMax>
    </object>
  </objects>
</sceneManager>
