#!/usr/bin/env bash
# Packs a fresh clone of the last commit and deletes it. The tool must then install from those packages and make a report, and a new
# console project must run the C# example of the README against the library package.
source "$(dirname "$0")/common.sh"
cd "$scratch"

git clone --quiet "$repository" clone
example() { awk '/^```(csharp|cs|c#)$/ { inside = 1; next } inside && /^```/ { exit } inside' "clone/$1"; }
example README.md > readme.cs
example docs/library.md > library.cs
[ -s readme.cs ] || fail "the README has no C# example"

# NuGet never reads a version twice, so each run packs one of its own and takes it out of the cache afterwards.
version=1.0.0-test.$(date +%s)
cache=$(dotnet nuget locals global-packages --list | sed 's/^[^:]*: //')
clean_up() {
  for package in loadsim loadsim.formats loadsim.studies loadsim.cli; do rm -rf "${cache:?}/$package/$version"; done
}
(cd clone && dotnet pack --output ../packages -p:Version="$version" -p:RunAnalyzers=false --disable-build-servers --verbosity quiet)
rm -rf clone
for package in LoadSim LoadSim.Formats LoadSim.Studies; do
  grep -q -a "lib/net10.0/$package.xml" "packages/$package.$version.nupkg" || fail "$package has no XML documentation"
done

dotnet tool install LoadSim.Cli --version "$version" --source packages --tool-path tools
mkdir study
cd study
../tools/loadsim init
../tools/loadsim run ./*.yaml --out results
[ -s results/report.html ] || fail "the installed tool made no report"
echo "ok: the installed tool made a report"

cd "$scratch"
dotnet new console --output example --no-restore > /dev/null
cd example
cat > nuget.config <<XML
<configuration><packageSources><add key="local" value="$scratch/packages" /></packageSources></configuration>
XML
dotnet add package LoadSim.Studies --version "$version" > /dev/null
cp ../study/*.yaml .
for source in readme.cs library.cs; do
  cp "../$source" Program.cs
  dotnet run --disable-build-servers | tee output
  grep -q RootMyb1 output || fail "the example in $source printed no load"
done
echo "ok: the C# examples ran against the library package"
