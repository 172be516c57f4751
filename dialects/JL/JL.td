//===- JL.td - The jl dialect ------------------------------*- tablegen -*-===//

#ifndef JABS_DIALECTS_JL_JL_TD
#define JABS_DIALECTS_JL_JL_TD

include "JL/JLControlOps.td"
include "JL/JLDefinitionOps.td"
include "JL/JLValueOps.td"

#endif // JABS_DIALECTS_JL_JL_TD
