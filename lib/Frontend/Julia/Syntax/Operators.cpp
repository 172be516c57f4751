//===- Operators.cpp - The tables of Julia's operators --------------------===//

#include "Operators.h"

#include "Characters.h"
#include "llvm/ADT/StringExtras.h"

#include <array>
#include <optional>
#include <string_view>

using namespace jabs;
using namespace jabs::syntax;
using enum Precedence;

namespace {
enum Trait : uint8_t {
  Unary = 1,
  NoDot = 2,
  NoSuffix = 4,
  Bare = NoDot | NoSuffix,
};

struct OperatorInfo {
  std::string_view spelling;
  Precedence precedence;
  Token::Kind kind = Token::Operator;
  uint8_t traits = 0;
};

struct UnicodeLevel {
  Precedence precedence;
  std::u32string_view operators;
};
} // namespace

/// The operators in ASCII, and the others that are more than a function's name
/// with a precedence. Those with one first byte are together, the longest
/// first.
static constexpr OperatorInfo spelledOperators[] = {
    {"===", Comparison},
    {"==", Comparison},
    {"=>", Pair},
    {"=", Assignment, Token::Assign, NoSuffix},
    {"!==", Comparison},
    {"!=", Comparison},
    {"!", None, Token::Operator, Unary | NoSuffix},
    {"<-->", Arrow},
    {"<---", None, Token::Invalid, NoSuffix},
    {"<--", Arrow},
    {"<<=", Assignment, Token::Update, NoSuffix},
    {"<<", Shift},
    {"<=", Comparison},
    {"<:", Comparison, Token::TypeRelation, NoSuffix},
    {"<|", PipeLeft},
    {"<", Comparison},
    {">>>=", Assignment, Token::Update, NoSuffix},
    {">>>", Shift},
    {">>=", Assignment, Token::Update, NoSuffix},
    {">>", Shift},
    {">=", Comparison},
    {">:", Comparison, Token::TypeRelation, NoSuffix},
    {">", Comparison},
    {"++", Plus, Token::PlusPlus},
    {"+=", Assignment, Token::Update, NoSuffix},
    {"+", Plus, Token::Plus, Unary},
    {"-->", Arrow, Token::LongArrow},
    {"--", None, Token::Invalid, NoSuffix},
    {"->", None, Token::Lambda, Bare},
    {"-=", Assignment, Token::Update, NoSuffix},
    {"-", Plus, Token::Minus, Unary},
    {"**", None, Token::Invalid, NoSuffix},
    {"*=", Assignment, Token::Update, NoSuffix},
    {"*", Times, Token::Star},
    {"//=", Assignment, Token::Update, NoSuffix},
    {"//", Rational},
    {"/=", Assignment, Token::Update, NoSuffix},
    {"/", Times},
    {"\\=", Assignment, Token::Update, NoSuffix},
    {"\\", Times},
    {"^=", Assignment, Token::Update, NoSuffix},
    {"^", Power},
    {"%=", Assignment, Token::Update, NoSuffix},
    {"%", Times},
    {"&&", LazyAnd, Token::AndAnd, NoSuffix},
    {"&=", Assignment, Token::Update, NoSuffix},
    {"&", Times, Token::Ampersand},
    {"||", LazyOr, Token::OrOr, NoSuffix},
    {"|=", Assignment, Token::Update, NoSuffix},
    {"|>", PipeRight},
    {"|", Plus},
    {"~", Assignment, Token::Tilde, Unary | NoSuffix},
    {"$=", Assignment, Token::Update, Bare},
    {"$", Plus, Token::Dollar, Bare},
    {"::", Declaration, Token::ColonColon, Bare},
    {":=", Assignment, Token::Update, Bare},
    {":", Range, Token::Colon, Bare},
    {"?", Conditional, Token::Question, Bare},
    {"...", Range, Token::Splat, Bare},
    {"..", Range, Token::Operator, Bare},
    {".", Dot, Token::Dot, Bare},
    {"¬", None, Token::Operator, Unary | NoSuffix},
    {"±", Plus, Token::Operator, Unary},
    {"÷=", Assignment, Token::Update, NoSuffix},
    {"⊻=", Assignment, Token::Update, NoSuffix},
    {"−=", Assignment, Token::Update, NoSuffix},
    {"−", Plus, Token::Minus, Unary},
    {"≔", Assignment, Token::Update, NoSuffix},
    {"⩴", Assignment, Token::Update, NoSuffix},
    {"≕", Assignment, Token::Update, NoSuffix},
    {"∓", Plus, Token::Operator, Unary},
    {"⋆", Times, Token::Operator, Unary},
    {"√", None, Token::Radical, Unary | NoSuffix},
    {"∛", None, Token::Radical, Unary | NoSuffix},
    {"∜", None, Token::Radical, Unary | NoSuffix},
};

/// For each byte, the index of the first operator above that starts with it.
static constexpr auto firstWithByte = [] {
  std::array<uint8_t, 256> first{};
  first.fill(std::size(spelledOperators));
  for (uint8_t i = std::size(spelledOperators); i-- > 0;)
    first[static_cast<uint8_t>(spelledOperators[i].spelling[0])] = i;
  return first;
}();

static constexpr UnicodeLevel unicodeLevels[] = {
    {Times, U"·×÷\u0387⅋∗∘∙∤∧∩≀⊍⊓⊗⊘⊙⊚⊛⊠⊡⊼⋄⋅⋇⋉⋊⋋⋌⋏⋒⌿▷⟑⟕⟖⟗⦸⦼⦾⦿⧶⧷⨇⨝⨟⨰⨱⨲⨳⨴⨵⨶⨷⨸⨻"
            U"⨼⨽⩀⩃⩄⩋⩍⩎⩑⩓⩕⩘⩚⩜⩞⩟⩠⫛"},
    {Plus, U"¦∔∨∪∸≏⊎⊔⊕⊖⊞⊟⊻⊽⋎⋓⟇⧺⧻⨈⨢⨣⨤⨥⨦⨧⨨⨩⨪⨫⨬⨭⨮⨹⨺⩁⩂⩅⩊⩌⩏⩐⩒⩔⩖⩗⩛⩝⩡⩢⩣"},
    {Comparison, U"∈∉∊∋∌∍∝∥∦∷∺∻∽∾≁≂≃≄≅≆≇≈≉≊≋≌≍≎≐≑≒≓≖≗≘≙≚≛≜≝≞≟≠≡≢≣≤≥≦≧≨≩≪≫≬≭"
                 U"≮≯≰≱≲≳≴≵≶≷≸≹≺≻≼≽≾≿⊀⊁⊂⊃⊄⊅⊆⊇⊈⊉⊊⊋⊏⊐⊑⊒⊜⊢⊣⊩⊬⊮⊰⊱⊲⊳⊴⊵⊶⊷⋍⋐⋑⋕⋖⋗⋘⋙"
                 U"⋚⋛⋜⋝⋞⋟⋠⋡⋢⋣⋤⋥⋦⋧⋨⋩⋪⋫⋬⋭⋲⋳⋴⋵⋶⋷⋸⋹⋺⋻⋼⋽⋾⋿⟂⟈⟉⟒⦷⧀⧁⧡⧣⧤⧥⩦⩧⩪⩫⩬⩭⩮⩯⩰⩱⩲"
                 U"⩳⩵⩶⩷⩸⩹⩺⩻⩼⩽⩾⩿⪀⪁⪂⪃⪄⪅⪆⪇⪈⪉⪊⪋⪌⪍⪎⪏⪐⪑⪒⪓⪔⪕⪖⪗⪘⪙⪚⪛⪜⪝⪞⪟⪠⪡⪢⪣⪤⪥⪦⪧⪨⪩⪪⪫"
                 U"⪬⪭⪮⪯⪰⪱⪲⪳⪴⪵⪶⪷⪸⪹⪺⪻⪼⪽⪾⪿⫀⫁⫂⫃⫄⫅⫆⫇⫈⫉⫊⫋⫌⫍⫎⫏⫐⫑⫒⫓⫔⫕⫖⫗⫘⫙⫪⫫⫷⫸⫹⫺"},
    {Arrow, U"←→↔↚↛↜↝↞↠↢↣↤↦↩↪↫↬↮↶↷↺↻↼↽⇀⇁⇄⇆⇇⇉⇋⇌⇍⇎⇏⇐⇒⇔⇚⇛⇜⇝⇠⇢⇴⇶⇷⇸⇹⇺⇻⇼⇽⇾⇿⟵"
            U"⟶⟷⟹⟺⟻⟼⟽⟾⟿⤀⤁⤂⤃⤄⤅⤆⤇⤌⤍⤎⤏⤐⤑⤔⤕⤖⤗⤘⤝⤞⤟⤠⥄⥅⥆⥇⥈⥊⥋⥎⥐⥒⥓⥖⥗⥚⥛⥞⥟⥢⥤⥦⥧⥨⥩⥪"
            U"⥫⥬⥭⥰⥷⥺⧴⬰⬱⬲⬳⬴⬵⬶⬷⬸⬹⬺⬻⬼⬽⬾⬿⭀⭁⭂⭃⭄⭇⭈⭉⭊⭋⭌￩￫"},
    {Power, U"↑↓⇵⟰⟱⤈⤉⤊⤋⤒⤓⥉⥌⥍⥏⥑⥔⥕⥘⥙⥜⥝⥠⥡⥣⥥⥮⥯￪￬"},
    {Range, U"…⁝⋮⋯⋰⋱"},
};

static Precedence unicodePrecedence(char32_t c) {
  for (const UnicodeLevel &level : unicodeLevels)
    if (level.operators.find(c) != std::u32string_view::npos)
      return level.precedence;
  return None;
}

static std::optional<OperatorInfo> findOperator(std::string_view text) {
  if (text.empty())
    return std::nullopt;
  for (size_t i = firstWithByte[static_cast<uint8_t>(text[0])];
       i < std::size(spelledOperators) &&
       spelledOperators[i].spelling[0] == text[0];
       ++i)
    if (text.starts_with(spelledOperators[i].spelling))
      return spelledOperators[i];
  if (llvm::isASCII(text[0]))
    return std::nullopt;
  auto [c, size] = decode(text.data(), text.data() + text.size());
  if (Precedence precedence = unicodePrecedence(c); precedence != None)
    return OperatorInfo{text.substr(0, size), precedence};
  return std::nullopt;
}

const char *syntax::skipOperatorSuffix(const char *position, const char *end) {
  while (position != end && !llvm::isASCII(*position)) {
    auto [c, size] = decode(position, end);
    if (!isOperatorSuffix(c))
      break;
    position += size;
  }
  return position;
}

bool syntax::scanOperator(Token &token, const char *end) {
  std::string_view text(token.begin, end);
  std::optional<OperatorInfo> info = findOperator(text);
  if (!info)
    return false;
  if (info->kind == Token::Dot) {
    std::optional<OperatorInfo> dotted = findOperator(text.substr(1));
    token.isDotted = dotted && !(dotted->traits & NoDot);
    if (token.isDotted)
      info = dotted;
  }
  const char *stemEnd = token.begin + token.isDotted + info->spelling.size();
  token.end =
      info->traits & NoSuffix ? stemEnd : skipOperatorSuffix(stemEnd, end);
  token.isSuffixed = token.end != stemEnd;
  token.isUnary = (info->traits & Unary) && !token.isSuffixed;
  token.kind = info->kind;
  token.precedence = info->precedence;
  if (info->spelling == ".." &&
      startsDottableOperator(decode(token.end, end).value)) {
    token.kind = Token::Invalid;
    token.precedence = None;
    token.problem = "'..' needs a space before another operator";
    return true;
  }
  if (token.kind == Token::Invalid)
    token.problem = info->spelling == "**"
                        ? "'**' is not an operator; a power is written 'x^y'"
                        : "there is no such operator";
  return true;
}

bool syntax::startsDottableOperator(char32_t c) {
  if (c == CodePoint::invalid)
    return false;
  SmallVector<char, 4> bytes;
  encode(c, bytes);
  std::optional<OperatorInfo> info = findOperator({bytes.data(), bytes.size()});
  return info && !(info->traits & NoDot);
}

bool syntax::isRightAssociative(Precedence level) {
  return level <= LazyAnd || level == PipeLeft || level == Power;
}
