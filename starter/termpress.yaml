format: 1
id: clinic
name: Clinic Terms
description: What a clinic records about a visit. Replace these terms with your own.
# Every IRI starts with this, and the built site is served at it.
base_uri: https://terms.example.org/
version: 0.1.0
languages: [en]
license: CC-BY-4.0
# With a repository, every page gets a "Propose a change" link.
# repository: https://github.com/example/terms
