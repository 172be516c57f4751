//===- TransferOpInterface.td - Transfer functions ---------*- tablegen -*-===//

#ifndef JABS_ANALYSIS_TYPES_TRANSFEROPINTERFACE_TD
#define JABS_ANALYSIS_TYPES_TRANSFEROPINTERFACE_TD

include "mlir/IR/OpBase.td"

def TransferOpInterface : OpInterface<"TransferOpInterface"> {
  let cppNamespace = "::jabs";
  let description = [{
    An operation that type inference understands. One without this interface
    may give any value and have any effect.
  }];
  let methods = [
    InterfaceMethod<[{
        Returns what the operation gives and does, from the facts that `body`
        has for its operands. The value is bottom if control cannot go on, at
        least for now. A terminator passes facts on through `body`.
      }], "::jabs::Inferred", "transfer",
      (ins "::jabs::BodyInference &":$body,
           "::llvm::ArrayRef<::jabs::Fact>":$operands)>
  ];
}

#endif // JABS_ANALYSIS_TYPES_TRANSFEROPINTERFACE_TD
