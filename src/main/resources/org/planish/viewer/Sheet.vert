uniform mat4 g_WorldViewProjectionMatrix;
uniform mat3 g_NormalMatrix;

attribute vec3 inPosition;
attribute vec3 inNormal;
// The normal of the formed shape, which stays as it is while the piece unfolds.
attribute vec3 inTangent;
attribute vec4 inColor;

varying vec3 seenNormal;
varying vec3 formedNormal;
varying vec4 colour;

void main() {
    seenNormal = g_NormalMatrix * inNormal;
    formedNormal = inTangent;
    colour = inColor;
    gl_Position = g_WorldViewProjectionMatrix * vec4(inPosition, 1.0);
}
