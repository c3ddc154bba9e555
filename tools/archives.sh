#!/usr/bin/env bash
# Builds archives of the tool that run without .NET, with their checksums. Needs the .NET SDK, tar and gzip.
set -euo pipefail
export DOTNET_NOLOGO=1

all_runtimes=(win-x64 osx-arm64 osx-x64 linux-x64 linux-arm64)
root=$(cd "$(dirname "$0")/.." && pwd)

usage() {
  cat <<END
Usage: tools/archives.sh [--quick] [--out DIR] [RUNTIME...]
  RUNTIME    any of: ${all_runtimes[*]} (default: all)
  --out DIR  where the archives and SHA256SUMS go (default: artifacts/archives)
  --quick    for tests: reuses what 'dotnet build' compiled, compiles nothing ahead of time, and packs loosely
END
}

refuse() {
  { echo "$1"; usage; } >&2
  exit 2
}

out="$root/artifacts/archives"
runtimes=()
build=(--configuration Release)
gzip_level=-9
zip_level=Optimal
while [ $# -gt 0 ]; do
  case $1 in
    --help) usage; exit ;;
    --out)
      [ $# -gt 1 ] || refuse "--out needs a folder."
      out=$2
      shift ;;
    --quick)
      build=(--configuration Debug -p:PublishReadyToRun=false)
      gzip_level=-1
      zip_level=Fastest ;;
    *)
      [[ " ${all_runtimes[*]} " == *" $1 "* ]] || refuse "'$1' is neither an option nor a runtime."
      runtimes+=("$1") ;;
  esac
  shift
done
[ ${#runtimes[@]} -gt 0 ] || runtimes=("${all_runtimes[@]}")

version=$(sed -n 's|.*<Version>\(.*\)</Version>.*|\1|p' "$root/Directory.Build.props")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir -p "$out"

# Publishing brings the built-in packs and the examples.
gather() {
  local runtime=$1 folder=$2
  dotnet publish "$root/tools/TariffDsl.Cli" "${build[@]}" --runtime "$runtime" --self-contained --output "$folder" \
    -p:RunAnalyzers=false -p:PublishDocumentationFile=false -p:PublishReferencesDocumentationFiles=false \
    --verbosity quiet >&2
  cp -R "$root/LICENSE" "$root/README.md" "$root/rules-schema.json" "$root/docs" "$folder"
}

# Many systems have no zip command, but the SDK can do its work.
pack_zip() {
  local stage=$1 archive=$2
  cat >"$scratch/zip.proj" <<END
<Project>
  <Target Name="Zip">
    <ZipDirectory SourceDirectory="$stage" DestinationFile="$archive" CompressionLevel="$zip_level" />
  </Target>
</Project>
END
  dotnet msbuild "$scratch/zip.proj" -verbosity:quiet >&2
}

# The archive holds nothing of its builder: no account, no umask, and none of macOS's extended attributes.
pack_tar() {
  local stage=$1 archive=$2 owner=(--uid 0 --gid 0)
  if [[ $(tar --version) == *GNU* ]]; then owner=(--owner 0 --group 0); fi
  (
    cd "$scratch/$stage"
    chmod -R a+rX,go-w .
    chmod a+x ./*/tariff
    COPYFILE_DISABLE=1 tar --create --file - --numeric-owner "${owner[@]}" -- * | gzip "$gzip_level" >"$scratch/$archive"
  )
}

checksums() {
  if hash sha256sum 2>/dev/null; then sha256sum "$@"; else shasum --algorithm 256 "$@"; fi
}

for runtime in "${runtimes[@]}"; do
  name="tariff-$version-$runtime"
  gather "$runtime" "$scratch/$runtime/$name"
  if [[ $runtime == win-* ]]; then
    archive="$name.zip"
    pack_zip "$runtime" "$archive"
  else
    archive="$name.tar.gz"
    pack_tar "$runtime" "$archive"
  fi
  mv "$scratch/$archive" "$out/$archive"
  rm -rf "${scratch:?}/$runtime"
  echo "$out/$archive"
done

# Archives of earlier runs are listed too, but not a folder that one was unpacked into.
cd "$out"
shopt -s nullglob
checksums "tariff-$version"-*.{tar.gz,zip} >SHA256SUMS
