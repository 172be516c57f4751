# `walkdir`.

# A walk lists each folder only when it gets there, so a loop may prune `dirs` or remove files.
mutable struct FolderWalk
    # Paths to list, and finished listings that wait for their turn; the next is last.
    const pending::Vector{Union{String,Tuple{String,Vector{String},Vector{String}}}}
    # The listing that was given last, if its folders are still to be entered.
    latest::Union{Nothing,Tuple{String,Vector{String},Vector{String}}}
    const topdown::Bool
    const follow_symlinks::Bool
    const onerror::Any
end

walkdir(root::AbstractString; topdown::Bool = true, follow_symlinks::Bool = false,
        onerror = throw) = FolderWalk([String(root)], nothing, topdown, follow_symlinks, onerror)
eltype(::Type{FolderWalk}) = Tuple{String,Vector{String},Vector{String}}
IteratorSize(::Type{FolderWalk}) = SizeUnknown()

enter_folders!(walk::FolderWalk, (root, folders, _)) =
    foreach(name -> push!(walk.pending, joinpath(root, name)), reverse(folders))

function list_for_walk(walk::FolderWalk, root::String)
    names = try
        readdir(root)
    catch e
        e isa IOError || rethrow()
        walk.onerror(e)
        return nothing
    end
    enters(name) = (walk.follow_symlinks ? isdir : is_real_folder)(joinpath(root, name))
    return (root, filter(enters, names), filter(!enters, names))
end

function iterate(walk::FolderWalk, ::Nothing = nothing)
    latest = walk.latest
    latest === nothing || enter_folders!(walk, latest)
    walk.latest = nothing
    while !isempty(walk.pending)
        next = pop!(walk.pending)
        next isa String || return (next, nothing)
        listing = list_for_walk(walk, next)
        listing === nothing && continue
        if walk.topdown
            walk.latest = listing
            return (listing, nothing)
        end
        push!(walk.pending, listing)
        enter_folders!(walk, listing)
    end
    return nothing
end
