id: openimis
name: OpenIMIS
uri: https://github.com/openimis/openimis-be_py
