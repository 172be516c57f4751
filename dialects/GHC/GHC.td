//===- GHC.td - The ghc dialect ----------------------------*- tablegen -*-===//

#ifndef JABS_DIALECTS_GHC_GHC_TD
#define JABS_DIALECTS_GHC_GHC_TD

include "GHC/GHCClauseOps.td"
include "GHC/GHCProgramOps.td"

#endif // JABS_DIALECTS_GHC_GHC_TD
