<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp>
  <Page><SourceLocation resid="Page.Url"/></Page>
  <Metadata><SourceLocation resid="Metadata.Url"/></Metadata>
  <bt:Url id="Page.Url" DefaultValue="https://localhost:3000/taskpane.html"/>
  <bt:Url id="Metadata.Url" DefaultValue="https://localhost:3000/functions.json"/>
</OfficeApp>
