vars:
  file: !!java.io.FileOutputStream [made-by-a-tag]
  more: !include other.yaml
