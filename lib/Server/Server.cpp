//===- Server.cpp - The messages of the protocol --------------------------===//

#include "jabs/Server/Server.h"

#include "Documents.h"
#include "llvm/ADT/SetVector.h"
#include "llvm/ADT/StringExtras.h"

#include <set>

using namespace jabs;
using namespace jabs::server;
using Reply = lsp::Callback<json::Value>;

namespace {

/// The standard input. The time until the next message goes to the documents.
class Input final : public lsp::JSONTransportInput {
public:
  explicit Input(lsp::JSONStreamStyle style)
      : JSONTransportInput(style), file(stdin, style) {
    // A message in the buffer would not wake `poll`.
    std::setvbuf(stdin, nullptr, _IONBF, 0);
  }

  bool hasError() const override { return file.hasError(); }
  bool isEndOfInput() const override { return file.isEndOfInput(); }
  LogicalResult readDelimitedMessage(std::string &message) override {
    documents->work(/*interruption=*/-1);
    return file.readDelimitedMessage(message);
  }
  LogicalResult readStandardMessage(std::string &message) override {
    documents->work(fileno(stdin));
    return file.readStandardMessage(message);
  }

  Documents *documents = nullptr;

private:
  lsp::JSONTransportInputOverFile file;
};

class Server {
public:
  Server(const ServerOptions &options, lsp::MessageHandler &handler);

  Documents documents;
  bool isShutDown = false;

private:
  void onInitialize(const lsp::NoParams &, Reply reply);
  void onInitialized(const lsp::NoParams &) {}
  void onShutdown(const lsp::NoParams &, Reply reply);
  void onOpen(const lsp::DidOpenTextDocumentParams &params);
  void onChange(const lsp::DidChangeTextDocumentParams &params);
  void onClose(const lsp::DidCloseTextDocumentParams &params);

  /// Answers a request from the annotations of its document.
  template <typename Params,
            json::Value (*answer)(const Params &, ArrayRef<Annotation>)>
  void onQuery(const Params &params, Reply reply) {
    documents.withAnnotations(
        params.textDocument.uri,
        [params, reply = std::move(reply)](
            llvm::Expected<ArrayRef<Annotation>> annotations) mutable {
          if (!annotations)
            return reply(annotations.takeError());
          reply(answer(params, *annotations));
        });
  }
};

} // namespace

static json::Value findHover(const lsp::TextDocumentPositionParams &params,
                             ArrayRef<Annotation> annotations) {
  std::optional<lsp::Range> range;
  llvm::SetVector<StringRef> lines;
  for (const Annotation &annotation : annotations)
    if (annotation.range.contains(params.position)) {
      range = range.value_or(annotation.range);
      lines.insert(annotation.hover);
    }
  if (!range)
    return nullptr;
  lsp::Hover hover(*range);
  hover.contents = {lsp::MarkupKind::Markdown,
                    "```\n" + llvm::join(lines, "\n") + "\n```"};
  return hover;
}

static json::Value
findDefinitions(const lsp::TextDocumentPositionParams &params,
                ArrayRef<Annotation> annotations) {
  std::set<lsp::Location> definitions;
  for (const Annotation &annotation : annotations)
    if (annotation.range.contains(params.position))
      definitions.insert(annotation.definitions.begin(),
                         annotation.definitions.end());
  return json::Array(llvm::map_range(definitions, copyToJSON));
}

static json::Value findHints(const lsp::InlayHintsParams &params,
                             ArrayRef<Annotation> annotations) {
  std::vector<lsp::InlayHint> hints;
  for (const Annotation &annotation : annotations) {
    lsp::Position position = annotation.range.end;
    if (!annotation.hint.empty() && params.range.start <= position &&
        position <= params.range.end)
      hints.emplace_back(lsp::InlayHintKind::Type, position).label =
          annotation.hint;
  }
  llvm::sort(hints);
  return hints;
}

Server::Server(const ServerOptions &options, lsp::MessageHandler &handler)
    : documents(options, handler.outgoingNotification<json::Value>(
                             "textDocument/publishDiagnostics")) {
  using AtPosition = lsp::TextDocumentPositionParams;
  handler.method("initialize", this, &Server::onInitialize);
  handler.notification("initialized", this, &Server::onInitialized);
  handler.method("shutdown", this, &Server::onShutdown);
  handler.notification("textDocument/didOpen", this, &Server::onOpen);
  handler.notification("textDocument/didChange", this, &Server::onChange);
  handler.notification("textDocument/didClose", this, &Server::onClose);
  handler.method("textDocument/hover", this,
                 &Server::onQuery<AtPosition, findHover>);
  handler.method("textDocument/definition", this,
                 &Server::onQuery<AtPosition, findDefinitions>);
  handler.method("textDocument/inlayHint", this,
                 &Server::onQuery<lsp::InlayHintsParams, findHints>);
}

void Server::onInitialize(const lsp::NoParams &, Reply reply) {
  // LLVM applies partial changes by bytes, not by UTF-16 units.
  json::Object sync{
      {"openClose", true},
      {"change", static_cast<int>(lsp::TextDocumentSyncKind::Full)}};
  reply(json::Object{
      {"serverInfo", json::Object{{"name", "jabs-lsp"}}},
      {"capabilities", json::Object{{"textDocumentSync", std::move(sync)},
                                    {"hoverProvider", true},
                                    {"definitionProvider", true},
                                    {"inlayHintProvider", true}}}});
}

void Server::onShutdown(const lsp::NoParams &, Reply reply) {
  isShutDown = true;
  documents.clear();
  reply(nullptr);
}

void Server::onOpen(const lsp::DidOpenTextDocumentParams &params) {
  const lsp::TextDocumentItem &item = params.textDocument;
  documents.update(item.uri, item.text, item.version);
}

void Server::onChange(const lsp::DidChangeTextDocumentParams &params) {
  if (params.contentChanges.empty() || params.contentChanges.back().range)
    return lsp::Logger::error("a change must give the whole text");
  documents.update(params.textDocument.uri, params.contentChanges.back().text,
                   params.textDocument.version);
}

void Server::onClose(const lsp::DidCloseTextDocumentParams &params) {
  documents.close(params.textDocument.uri);
}

LogicalResult server::serve(const ServerOptions &options) {
  auto ownedInput = std::make_unique<Input>(
      options.isDelimited ? lsp::Delimited : lsp::Standard);
  Input &input = *ownedInput;
  lsp::JSONTransport transport(std::move(ownedInput), llvm::outs());
  lsp::MessageHandler handler(transport);
  Server server(options, handler);
  input.documents = &server.documents;
  if (llvm::Error error = transport.run(handler)) {
    lsp::Logger::error("the client has gone: {0}",
                       llvm::toString(std::move(error)));
    return llvm::failure();
  }
  return llvm::success(server.isShutDown);
}
