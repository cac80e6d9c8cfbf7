package vertebra.spring;

import java.io.StringWriter;
import java.util.function.Function;
import org.springframework.beans.BeanUtils;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.module.SimpleModule;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.model.Model;

/** Has Jackson read and write a {@link Model} or a {@link Json} as the browser does. */
final class ModelJson extends SimpleModule {
  private static final JsonFactory TEXT = new JsonFactory();

  ModelJson() {
    super("vertebra");
    addSerializer(Json.class, writing(json -> json));
    addSerializer(Model.class, writing(Model::toJson));
    addDeserializer(Json.class, reading(json -> json));
  }

  @Override
  public void setupModule(SetupContext context) {
    super.setupModule(context);
    context.addDeserializers(
        new Deserializers.Base() {
          @Override
          public ValueDeserializer<?> findBeanDeserializer(
              JavaType type, DeserializationConfig config, BeanDescription.Supplier description) {
            Class<?> raw = type.getRawClass();
            return hasDeserializerFor(config, raw)
                ? reading(json -> Model.fromJson(() -> newModel(raw), json))
                : null;
          }

          @Override
          public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
            return Model.class.isAssignableFrom(type);
          }
        });
  }

  static Model newModel(Class<?> type) {
    return BeanUtils.instantiateClass(type, Model.class);
  }

  private static <T> ValueSerializer<T> writing(Function<T, Json> toJson) {
    return new ValueSerializer<>() {
      @Override
      public void serialize(T value, JsonGenerator out, SerializationContext context) {
        out.writeRawValue(toJson.apply(value).toString());
      }
    };
  }

  private static <T> ValueDeserializer<T> reading(Function<Json, T> fromJson) {
    return new ValueDeserializer<>() {
      @Override
      public T deserialize(JsonParser in, DeserializationContext context) {
        try {
          return fromJson.apply(Json.parse(textOf(in)));
        } catch (JsonException e) {
          return context.reportInputMismatch(this, "%s", e.getMessage());
        }
      }
    };
  }

  /** The current value, with each number's own digits. */
  private static String textOf(JsonParser in) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = TEXT.createGenerator(ObjectWriteContext.empty(), text)) {
      int depth = 0;
      for (JsonToken token = in.currentToken(); ; token = in.nextToken()) {
        out.copyCurrentEventExact(in);
        depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        if (depth == 0) {
          break;
        }
      }
    }
    return text.toString();
  }
}
