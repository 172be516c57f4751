# Code generated from ODS. It goes under include/ in the build folder.

# Every target that uses MLIR waits for this one.
add_custom_target(JabsGeneratedHeaders)

# jabs_tablegen(TD OUTPUT FLAG...) generates include/OUTPUT and appends its path
# to the caller's variable `generated`.
function(jabs_tablegen td output)
  cmake_path(ABSOLUTE_PATH td)
  set(path ${PROJECT_BINARY_DIR}/include/${output})
  cmake_path(GET path PARENT_PATH folder)
  file(MAKE_DIRECTORY ${folder})
  set(folders ${PROJECT_SOURCE_DIR}/dialects ${PROJECT_SOURCE_DIR}/include
              ${MLIR_INCLUDE_DIRS})
  list(TRANSFORM folders PREPEND -I)
  add_custom_command(
    OUTPUT ${path}
    COMMAND mlir-tblgen ${ARGN} ${folders} ${td} --write-if-changed
            -o ${path} -d ${path}.d
    DEPENDS ${td}
    DEPFILE ${path}.d
    COMMENT "Generating ${output}"
    VERBATIM)
  set(generated ${generated} ${path} PARENT_SCOPE)
endfunction()

# jabs_add_generated_target(NAME PATH...) builds the files before any user.
function(jabs_add_generated_target name)
  add_custom_target(${name} DEPENDS ${ARGN})
  add_dependencies(JabsGeneratedHeaders ${name})
endfunction()

# jabs_add_dialect(NAME NAMESPACE) reads dialects/NAME/NAME.td and generates
# jabs/Dialect/NAME/NAME{Dialect,Ops,Types,Attributes,Enums}.{h,cpp}.inc.
function(jabs_add_dialect name namespace)
  set(td ${PROJECT_SOURCE_DIR}/dialects/${name}/${name}.td)
  set(stem jabs/Dialect/${name}/${name})
  set(generated)
  set(extensions h cpp)
  set(parts decls defs)
  foreach(extension part IN ZIP_LISTS extensions parts)
    jabs_tablegen(${td} ${stem}Dialect.${extension}.inc
                  -gen-dialect-${part} -dialect=${namespace})
    jabs_tablegen(${td} ${stem}Ops.${extension}.inc -gen-op-${part})
    jabs_tablegen(${td} ${stem}Types.${extension}.inc
                  -gen-typedef-${part} -typedefs-dialect=${namespace})
    jabs_tablegen(${td} ${stem}Attributes.${extension}.inc
                  -gen-attrdef-${part} -attrdefs-dialect=${namespace})
    jabs_tablegen(${td} ${stem}Enums.${extension}.inc -gen-enum-${part})
  endforeach()
  jabs_add_generated_target(Jabs${name}IncGen ${generated})
endfunction()

# jabs_add_passes(TD FOLDER) generates FOLDER/STEM.h.inc from STEM.td. The
# passes register with register<last part of FOLDER>Passes().
function(jabs_add_passes td folder)
  cmake_path(GET td STEM stem)
  cmake_path(GET folder FILENAME group)
  set(generated)
  jabs_tablegen(${td} ${folder}/${stem}.h.inc -gen-pass-decls -name ${group})
  jabs_add_generated_target(Jabs${group}${stem}IncGen ${generated})
endfunction()
