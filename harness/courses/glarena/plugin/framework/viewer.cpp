// The driver: it loads the student's plugin and paints frames, in the viewer's order.
namespace {

const char* const unlitVertexShader = R"(#version 330 core
layout(location = 0) in vec3 vertex;
layout(location = 1) in vec3 normal;
uniform mat4 modelViewProjectionMatrix;
out vec3 tint;
void main() {
  tint = abs(normal);
  gl_Position = modelViewProjectionMatrix * vec4(vertex, 1.0);
})";

const char* const unlitFragmentShader = R"(#version 330 core
in vec3 tint;
out vec4 colour;
void main() { colour = vec4(tint, 0.25); })";

struct DefaultDrawer : Plugin {
  bool drawObject(int index) override {
    if (index < 0 || index >= int(scene()->objects().size())) fragmark::fail("The C++ draws an object that is not in the scene");
    fragmark::drawObject(index);
    glBindVertexArray(0);
    return true;
  }

  bool drawScene() override {
    GLint program = 0;
    glGetIntegerv(GL_CURRENT_PROGRAM, &program);
    const GLint objectId = program ? glGetUniformLocation(program, "objectID") : -1;
    for (int index = 0; index < int(scene()->objects().size()); index++) {
      glUniform1i(objectId, index);
      drawObject(index);
    }
    return true;
  }
};

fragmark::PluginFactory makePlugin;
Plugin* plugin;

GLWidget& viewer() {
  static GLWidget* only = new GLWidget;
  return *only;
}

void paintByDefault() {
  glClearColor(0.8f, 0.8f, 0.8f, 0);
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  plugin->drawPlugin()->drawScene();
  viewer().drawAxes();
}

}

bool fragmark::registerPlugin(PluginFactory factory) {
  if (makePlugin) fail("Two classes have Q_PLUGIN_METADATA, and a plugin can have only one");
  return (makePlugin = factory);
}

FRAGMARK_ENTRY(addObject)
void addObjectEntry(int vertexCount, float* positions, float* normals, float* texCoords, int indexCount, int* indices) {
  Object object(vertexCount, positions, normals, texCoords, indexCount, indices);
  viewer().scene()->addObject(object);
}

FRAGMARK_ENTRY(loadPlugin) void loadPluginEntry(int width, int height) {
  viewer().resize(width, height);
  viewer().camera()->setAspectRatio(float(width) / height);
  viewer().resetCamera();
  glViewport(0, 0, width, height);
  glEnable(GL_DEPTH_TEST);
  viewer().defaultProgram()->addShaderFromSourceCode(QOpenGLShader::Vertex, unlitVertexShader);
  viewer().defaultProgram()->addShaderFromSourceCode(QOpenGLShader::Fragment, unlitFragmentShader);
  viewer().defaultProgram()->link();

  if (!makePlugin) fragmark::fail("No class has Q_PLUGIN_METADATA, so the viewer cannot load the plugin");
  plugin = static_cast<Plugin*>(makePlugin()->qt_interface());
  if (!plugin) fragmark::fail("The plugin's class lacks Q_INTERFACES(Plugin), so the viewer cannot load it");
  plugin->setWidget(&viewer());
  plugin->onPluginLoad();

  // The viewer finds out whether a plugin draws the scene by having it try.
  Plugin* drawer = plugin->drawScene() ? plugin : new DefaultDrawer;
  drawer->setWidget(&viewer());
  plugin->setDrawPlugin(drawer);
}

FRAGMARK_ENTRY(paint) void paintEntry(float pitch, float yaw, float distanceInRadii) {
  Camera& camera = *viewer().camera();
  const Box box = viewer().scene()->boundingBox();
  camera.setAngleX(pitch);
  camera.setAngleY(yaw);
  camera.setDistance(distanceInRadii * box.radius());
  camera.updateClippingPlanes(box);

  glViewport(0, 0, viewer().width(), viewer().height());
  QOpenGLShaderProgram& unlit = *viewer().defaultProgram();
  unlit.bind();
  unlit.setUniformValue("modelViewProjectionMatrix", camera.projectionMatrix() * camera.viewMatrix());
  glEnable(GL_DEPTH_TEST);
  plugin->preFrame();
  if (!plugin->paintGL()) paintByDefault();
  plugin->postFrame();
  unlit.release();
}
