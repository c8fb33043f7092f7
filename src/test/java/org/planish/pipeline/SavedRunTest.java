package org.planish.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.planish.spline.Knots;

class SavedRunTest {
  private static final Set<Type> PLAIN =
      Set.of(
          String.class,
          double.class,
          Double.class,
          int.class,
          Integer.class,
          long.class,
          boolean.class,
          double[].class,
          int[].class,
          OptionalDouble.class,
          Knots.class);

  @Test
  void everythingInARunHasAStoredForm() {
    assertStorable(SavedRun.Stored.class, "the saved run");
  }

  private static void assertStorable(Type type, String where) {
    if (type instanceof ParameterizedType generic) {
      assertThat(generic.getRawType()).as(where).isIn(List.class, Optional.class);
      assertStorable(generic.getActualTypeArguments()[0], where);
    } else if (type instanceof Class<?> sealed && sealed.isInterface() && sealed.isSealed()) {
      Stream.of(sealed.getPermittedSubclasses()).forEach(kind -> assertStorable(kind, where));
    } else if (type instanceof Class<?> fields && fields.isRecord()) {
      for (RecordComponent component : fields.getRecordComponents()) {
        assertStorable(
            component.getGenericType(), fields.getSimpleName() + "." + component.getName());
      }
    } else if (!(type instanceof Class<?> constants && constants.isEnum())) {
      assertThat(type).as(where).isIn(PLAIN);
    }
  }
}
