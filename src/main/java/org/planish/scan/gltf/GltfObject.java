package org.planish.scan.gltf;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planish.scan.read.Damage;
import org.planish.support.InputException;

/** An object in a glTF file's JSON, which knows its place so that a wrong value can be named. */
record GltfObject(String file, String path, JsonObject json) {
  boolean has(String key) {
    return json.has(key) && !json.get(key).isJsonNull();
  }

  /** The object under this key, or else an empty one. */
  GltfObject child(String key) {
    return object(has(key) ? json.get(key) : new JsonObject(), key);
  }

  GltfObject extension(String name) {
    return child("extensions").child(name);
  }

  List<GltfObject> children(String key) {
    return IntStream.range(0, array(key).size()).mapToObj(i -> item(key, i)).toList();
  }

  /** The object with this index in the list under the key. */
  GltfObject item(String key, int index) {
    if (index >= array(key).size()) {
      throw damaged(key + "[" + index + "] is used, but is not there");
    }
    return object(array(key).get(index), key + "[" + index + "]");
  }

  /** A count, an offset or an index, which must be there. */
  int whole(String key) {
    return whole(json.get(key), key);
  }

  int whole(String key, int otherwise) {
    return has(key) ? whole(key) : otherwise;
  }

  int[] wholes(String key) {
    return array(key).asList().stream().mapToInt(value -> whole(value, key)).toArray();
  }

  double number(String key, double otherwise) {
    return has(key) ? number(json.get(key), key) : otherwise;
  }

  /** As many numbers as would stand in for them, or any amount if none would. */
  double[] numbers(String key, double... otherwise) {
    double[] numbers =
        has(key)
            ? array(key).asList().stream().mapToDouble(value -> number(value, key)).toArray()
            : otherwise;
    if (otherwise.length > 0 && numbers.length != otherwise.length) {
      throw damaged(key + " does not have " + otherwise.length + " numbers");
    }
    return numbers;
  }

  /** Empty when it is not there. */
  String text(String key) {
    return json.get(key) instanceof JsonPrimitive value ? value.getAsString() : "";
  }

  List<String> texts(String key) {
    return array(key).asList().stream()
        .filter(JsonElement::isJsonPrimitive)
        .map(JsonElement::getAsString)
        .toList();
  }

  InputException damaged(String problem) {
    return Damage.at(path.isEmpty() ? file : file + ", " + path, problem);
  }

  private JsonArray array(String key) {
    if (has(key) && !json.get(key).isJsonArray()) {
      throw damaged(key + " is not a list");
    }
    return has(key) ? json.getAsJsonArray(key) : new JsonArray();
  }

  private GltfObject object(JsonElement value, String key) {
    if (!value.isJsonObject()) {
      throw damaged(key + " is not an object");
    }
    return new GltfObject(file, path.isEmpty() ? key : path + "." + key, value.getAsJsonObject());
  }

  private int whole(@Nullable JsonElement value, String key) {
    double number = number(value, key);
    if (number < 0 || number != (int) number) {
      throw damaged(key + " is not a whole number from 0 to " + Integer.MAX_VALUE);
    }
    return (int) number;
  }

  private double number(@Nullable JsonElement value, String key) {
    if (value instanceof JsonPrimitive primitive && primitive.isNumber()) {
      return primitive.getAsDouble();
    }
    throw damaged(key + " is missing, or is not a number");
  }
}
