# Where packages come from. The loader leaves the path of its file in a package's module.

const PACKAGE_FILE = Symbol("#file")

moduleroot(m::Module) = parentmodule(m) === m || m === Base ? m : moduleroot(parentmodule(m))

pathof(m::Module) = isdefined(m, PACKAGE_FILE) ? getglobal(m, PACKAGE_FILE)::String : nothing

function pkgdir(m::Module, parts::String...)
    file = pathof(moduleroot(m))
    return file === nothing ? nothing : joinpath(dirname(dirname(file)), parts...)
end

function pkgversion(m::Module)
    project = pkgdir(m, "Project.toml")
    (project === nothing || !isfile(project)) && return nothing
    entry = match(r"^version\s*=\s*\"(.*)\""m, read(project, String))
    return entry === nothing ? nothing : VersionNumber(something(entry[1]))
end
