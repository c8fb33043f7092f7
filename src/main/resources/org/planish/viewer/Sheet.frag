uniform float m_Shadow;
uniform vec3 m_Picked;
uniform float m_Reach;

varying vec3 seenNormal;
varying vec3 formedNormal;
varying vec4 colour;

// The same light as in the report's figures, on both sides of the sheet.
void main() {
    vec3 normal = normalize(seenNormal.z < 0.0 ? -seenNormal : seenNormal);
    float lamp = 0.5 + 0.5 * dot(normal, normalize(vec3(-0.7, 0.75, 1.0)));
    float shade = m_Shadow * (1.0 - 0.8 * lamp * lamp - 0.2 * normal.z);
    bool picked = distance(normalize(formedNormal), m_Picked) < m_Reach;
    vec3 paint = picked ? mix(colour.rgb, vec3(0.96, 0.45, 0.6), 0.8) : colour.rgb;
    gl_FragColor = vec4(paint * (1.0 - shade * vec3(1.0, 1.0, 0.875)), colour.a);
}
