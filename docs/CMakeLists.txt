# The reference is generated into the build folder, and a copy is kept in
# docs/reference for people to read. The target update-reference renews that.

set(reference ${CMAKE_CURRENT_BINARY_DIR}/reference)
file(MAKE_DIRECTORY ${reference})
set(pages)

# jabs_add_reference(PAGE TD FLAG...)
function(jabs_add_reference page td)
  set(td ${PROJECT_SOURCE_DIR}/${td})
  set(raw ${CMAKE_CURRENT_BINARY_DIR}/${page})
  set(folders ${PROJECT_SOURCE_DIR}/dialects ${PROJECT_SOURCE_DIR}/include
              ${MLIR_INCLUDE_DIRS})
  list(TRANSFORM folders PREPEND -I)
  add_custom_command(
    OUTPUT ${raw}
    COMMAND mlir-tblgen ${ARGN} ${folders} ${td} -o ${raw} -d ${raw}.d
    # Only MLIR's own web site understands the line [TOC].
    COMMAND sed -n -e "/^.TOC.$/d" -e "w ${reference}/${page}" ${raw}
    BYPRODUCTS ${reference}/${page}
    DEPENDS ${td}
    DEPFILE ${raw}.d
    COMMENT "Generating reference/${page}"
    VERBATIM)
  set(pages ${pages} ${raw} PARENT_SCOPE)
endfunction()

jabs_add_reference(jl.md dialects/JL/JL.td -gen-dialect-doc -dialect=jl)
jabs_add_reference(ghc.md dialects/GHC/GHC.td -gen-dialect-doc -dialect=ghc)
jabs_add_reference(stage.md dialects/Stage/Stage.td
                   -gen-dialect-doc -dialect=stage)
jabs_add_reference(passes.md include/jabs/Transforms/Passes.td -gen-pass-doc)
jabs_add_reference(conversions.md include/jabs/Conversion/Passes.td
                   -gen-pass-doc)

add_custom_target(JabsReference ALL DEPENDS ${pages})
add_custom_target(update-reference
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${reference}
          ${CMAKE_CURRENT_SOURCE_DIR}/reference)
add_dependencies(update-reference JabsReference)
