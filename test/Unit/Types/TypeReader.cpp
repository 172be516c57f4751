//===- TypeReader.cpp - Type expressions for tests ------------------------===//

#include "TypeReader.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringMap.h"

using namespace jabs;
using namespace jabs::test;

static llvm::StringMap<Object *> &globals();

/// The parts of `text` between separators that stand outside all brackets.
static SmallVector<StringRef> splitOutermost(StringRef text,
                                             StringRef separator) {
  SmallVector<StringRef> parts;
  size_t start = 0;
  int depth = 0;
  for (size_t i = 0; i < text.size(); ++i) {
    depth += llvm::is_contained({'{', '('}, text[i]);
    depth -= llvm::is_contained({'}', ')'}, text[i]);
    if (depth == 0 && i >= start && text.substr(i).starts_with(separator)) {
      parts.push_back(text.slice(start, i).trim());
      start = i + separator.size();
    }
  }
  if (!text.substr(start).trim().empty())
    parts.push_back(text.substr(start).trim());
  return parts;
}

namespace {
/// After an error, it reads on with `Any` in place of what was wrong.
class Reader {
public:
  Object *read(StringRef text);
  TypeVar *declareVar(StringRef text);
  Type *readType(StringRef text) { return cast<Type>(read(text)); }

  std::string error;

private:
  Object *fail(const Twine &message) {
    if (error.empty())
      error = message.str();
    return core().any;
  }
  Object *readAtom(StringRef text);
  Object *readTuple(StringRef text);
  Object *readApplication(Object *head, StringRef parameters);

  SmallVector<TypeVar *> scope;
};
} // namespace

TypeVar *Reader::declareVar(StringRef text) {
  SmallVector<StringRef> parts = splitOutermost(text, "<:");
  Type *lower = core().bottom, *upper = core().any;
  if (parts.size() > 1)
    upper = readType(parts.pop_back_val());
  if (parts.size() > 1)
    lower = readType(parts.front());
  parts = splitOutermost(parts.back(), ">:");
  if (parts.size() > 1)
    lower = readType(parts.back());
  StringRef name = parts.front();
  if (name.consume_front("var\""))
    name.consume_back("\"");
  return scope.emplace_back(TypeVar::create(Symbol::get(name), lower, upper));
}

Object *Reader::readTuple(StringRef text) {
  SmallVector<Object *> elements;
  SmallVector<Type *> types;
  for (StringRef part : splitOutermost(text, ",")) {
    elements.push_back(read(part));
    types.push_back(elements.back()->type);
  }
  auto *type = cast<DataType>(makeTuple(types));
  SmallVector<uint64_t> words(2 + type->layout().size / sizeof(uint64_t));
  auto *tuple = new (words.data()) Object{type};
  for (auto [element, field] : llvm::zip(elements, type->layout().fields)) {
    if (field.inlineType)
      std::memcpy(tuple->payload() + field.offset, element->payload(),
                  field.inlineType->layout().size);
    else
      std::memcpy(tuple->payload() + field.offset, &element, sizeof(Object *));
  }
  return internValue(tuple);
}

Object *Reader::readAtom(StringRef text) {
  if (text.consume_front(":"))
    return Symbol::get(text);
  if (int64_t number; !text.getAsInteger(10, number))
    return internInt(number);
  if (double number; llvm::isDigit(text.front()) && !text.getAsDouble(number))
    return internBits(core().float64, &number);
  if (text.consume_front("var\""))
    text.consume_back("\"");
  for (TypeVar *var : llvm::reverse(scope))
    if (var->name->str() == text)
      return var;
  Object *global = globals().lookup(text);
  return global ? global : fail("unknown name " + text);
}

Object *Reader::readApplication(Object *head, StringRef parameters) {
  SmallVector<Object *> values;
  SmallVector<TypeVar *> nameless;
  for (StringRef part : splitOutermost(parameters, ",")) {
    bool isBelow = part.consume_front("<:");
    if (!isBelow && !part.consume_front(">:")) {
      values.push_back(read(part));
      continue;
    }
    Type *bound = readType(part);
    values.push_back(nameless.emplace_back(
        TypeVar::create(Symbol::get("#s"), isBelow ? core().bottom : bound,
                        isBelow ? bound : core().any)));
  }
  llvm::Expected<Type *> result = applyType(head, values);
  if (!result)
    return fail(llvm::toString(result.takeError()));
  for (TypeVar *var : llvm::reverse(nameless))
    *result = makeUnionAll(var, *result);
  return *result;
}

Object *Reader::read(StringRef text) {
  SmallVector<StringRef> clauses = splitOutermost(text, " where ");
  if (clauses.size() > 1) {
    size_t outer = scope.size();
    for (StringRef clause : llvm::reverse(llvm::drop_begin(clauses))) {
      if (clause.consume_front("{"))
        clause.consume_back("}");
      for (StringRef declaration : splitOutermost(clause, ","))
        declareVar(declaration);
    }
    Type *result = readType(clauses.front());
    while (scope.size() > outer)
      result = makeUnionAll(scope.pop_back_val(), result);
    return result;
  }
  text = clauses.front();
  if (text.consume_front("(") && text.consume_back(")")) {
    bool isTuple = text.empty() || text.ends_with(",") ||
                   splitOutermost(text, ",").size() > 1;
    return isTuple ? readTuple(text) : read(text);
  }
  if (!text.consume_back("}"))
    return readAtom(text);
  auto [head, parameters] = text.split('{');
  return readApplication(readAtom(head), parameters);
}

llvm::Expected<Object *> test::tryRead(StringRef text) {
  Reader reader;
  Object *result = reader.read(text);
  if (!reader.error.empty())
    return llvm::createStringError(reader.error);
  return result;
}

Object *test::readValue(StringRef text) {
  llvm::Expected<Object *> result = tryRead(text);
  if (!result)
    llvm::reportFatalUsageError(text + ": " + toString(result.takeError()));
  return *result;
}

void test::bind(StringRef name, Object *value) { globals()[name] = value; }

Type *test::declare(StringRef head, StringRef supertype, TypeName::Form form,
                    ArrayRef<StringRef> fields, unsigned primitiveBits) {
  Reader reader;
  auto [name, parameterText] = head.split('{');
  parameterText.consume_back("}");
  SmallVector<TypeVar *> parameters;
  for (StringRef parameter : splitOutermost(parameterText, ","))
    parameters.push_back(reader.declareVar(parameter));
  TypeName *declared = declareType(Symbol::get(name), Symbol::get("Main"), form,
                                   parameters, primitiveBits);
  bind(name, declared->wrapper);
  setSupertype(declared, cast<DataType>(reader.read(supertype)));
  SmallVector<Symbol *> names;
  SmallVector<Type *> types;
  for (StringRef field : fields) {
    names.push_back(Symbol::get(field.split("::").first));
    types.push_back(reader.readType(field.split("::").second));
  }
  if (!reader.error.empty())
    llvm::reportFatalUsageError(head + ": " + reader.error);
  setFields(declared, names, types, {}, names.size());
  return declared->wrapper;
}

static llvm::StringMap<Object *> &globals() {
  static llvm::StringMap<Object *> names;
  if (!names.empty())
    return names;
  for (auto [name, value] : core().bindings)
    names[name->str()] = value;
  bind("true", core().trueValue);
  bind("false", core().falseValue);
  bind("Vector", readType("Array{T, 1} where T"));
  bind("Matrix", readType("Array{T, 2} where T"));
  bind("AbstractVector", readType("AbstractArray{T, 1} where T"));
  bind("AbstractMatrix", readType("AbstractArray{T, 2} where T"));
  bind("VecOrMat", readType("Union{Vector{T}, Matrix{T}} where T"));
  bind("NTuple", readType("Tuple{Vararg{T, N}} where {N, T}"));
  using Form = TypeName::Form;
  declare("Animal", "Any", Form::Abstract);
  declare("Dog", "Animal", Form::Struct);
  declare("Cat", "Animal", Form::Struct);
  declare("Container{T}", "Any", Form::Abstract);
  declare("Box{T}", "Container{T}", Form::Struct, {"value::T"});
  declare("Duo{A, B}", "Container{A}", Form::Struct, {"first::A", "second::B"});
  declare("Val{x}", "Any", Form::Struct);
  return names;
}

//===----------------------------------------------------------------------===//
// Random types
//===----------------------------------------------------------------------===//

std::string RandomTypes::termText(unsigned depth, ArrayRef<StringRef> vars) {
  if (!vars.empty() && below(3) == 0)
    return pick(vars).str();
  if (depth == 0 || below(4) == 0)
    return pick({"Int64", "Int64", "Float64", "Bool", "Nothing", "Dog", "Real",
                 "Integer", "Animal", "Any", "Box", "DataType", "Tuple"})
        .str();
  std::string a = termText(depth - 1, vars);
  std::string b = termText(depth - 1, vars);
  switch (below(10)) {
  case 0:
  case 1:
    return "Union{" + a + ", " + b + "}";
  case 2:
  case 3:
    return "Tuple{" + a + ", " + b + "}";
  case 4:
    return "Tuple{" + a + "}";
  case 5:
    return "Tuple{" + (below(2) ? a + ", " : "") + "Vararg{" + b + "}}";
  case 6:
    return "Duo{" + a + ", " + b + "}";
  case 7:
    return pick({"Box", "Container", "Type"}).str() + "{<:" + a + "}";
  default:
    return pick({"Box", "Container", "Type"}).str() + "{" + a + "}";
  }
}

std::string RandomTypes::anyText() {
  const StringRef names[] = {"T", "S"};
  ArrayRef<StringRef> vars = ArrayRef(names).take_front(below(3));
  std::string text = termText(2, vars);
  for (StringRef var : vars)
    text += (" where " + var + pick({"", "", "<:Real", "<:Integer"})).str();
  return text;
}

std::string RandomTypes::leafText(unsigned depth, bool isOutermost) {
  if (depth == 0 || below(3) == 0)
    return pick({"Int64", "Int64", "Float64", "Bool", "Nothing", "Dog"}).str();
  std::string a = termText(below(depth), {});
  switch (below(6)) {
  case 0:
    return "Box{" + a + "}";
  case 1:
    return "Duo{" + a + ", " + termText(0, {}) + "}";
  case 2:
    return isOutermost ? "Type{" + a + "}" : "DataType";
  default:
    break;
  }
  SmallVector<std::string> elements(below(4));
  for (std::string &element : elements)
    element = leafText(depth - 1, /*isOutermost=*/false);
  return "Tuple{" + llvm::join(elements, ", ") + "}";
}
